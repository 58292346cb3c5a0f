name: Download earlier results
description: >-
  Downloads a branch's newest artifact of a name into the folder "baseline", if there is one.
  Needs the permission "actions: read".
inputs:
  artifact:
    description: The artifact's name.
    required: true
  branch:
    description: The branch whose runs are searched.
    required: true
runs:
  using: composite
  steps:
    # A fork's branch of the same name does not count, nor does an earlier attempt of this run.
    - id: find
      shell: bash
      env:
        GH_TOKEN: ${{ github.token }}
        ARTIFACT: ${{ inputs.artifact }}
        BRANCH: ${{ inputs.branch }}
      run: |
        runs=$(gh api --paginate "repos/$GITHUB_REPOSITORY/actions/artifacts?per_page=100&name=$ARTIFACT" --jq '
          .artifacts[] | select(.expired | not) | .workflow_run
          | select(.head_branch == env.BRANCH and .head_repository_id == .repository_id)
          | .id | select(. != (env.GITHUB_RUN_ID | tonumber))')
        newest=$(sort -n <<< "$runs" | tail -n 1)
        echo "run=$newest" >> "$GITHUB_OUTPUT"
        if [ -z "$newest" ]; then
          printf '%s\n\n' 'There are no earlier results to compare with.' >> "$GITHUB_STEP_SUMMARY"
        fi
    - if: steps.find.outputs.run != ''
      uses: actions/download-artifact@v8
      with:
        name: ${{ inputs.artifact }}
        run-id: ${{ steps.find.outputs.run }}
        github-token: ${{ github.token }}
        path: baseline
