name: Set up hopt
description: Installs Java and the plugin, and provides the original graphs if they can be had.
inputs:
  java:
    description: The JDK's version.
    default: '17'
  fetch:
    description: Whether to download the original graphs when they are not in the cache.
    default: 'true'
runs:
  using: composite
  steps:
    - uses: ./.github/actions/toolchain
      with:
        java: ${{ inputs.java }}
    - name: Install the plugin
      shell: bash
      run: mvn -B -ntp install -DskipTests -Dhopt.skip
    - id: originals
      uses: actions/cache/restore@v5
      with:
        path: instances/originals/capmst1.txt
        key: originals-capmst1-${{ runner.os }}
    - id: fetch
      name: Fetch the original graphs
      if: inputs.fetch == 'true' && steps.originals.outputs.cache-hit != 'true'
      shell: bash
      run: |
        if mvn -B -ntp hopt:fetch; then
          echo "done=true" >> "$GITHUB_OUTPUT"
        else
          printf '%s\n\n' '**The original graphs could not be fetched.** This run uses the generated ones, and is not compared with the paper.' >> "$GITHUB_STEP_SUMMARY"
        fi
    - if: steps.fetch.outputs.done == 'true'
      uses: actions/cache/save@v5
      with:
        path: instances/originals/capmst1.txt
        key: originals-capmst1-${{ runner.os }}
