name: CI

on:
  push:
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

defaults:
  run:
    shell: bash

jobs:
  lint:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/toolchain
      - run: mvn -B -ntp test-compile -Plint
      - run: .ci/lint-workflows

  verify:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        java: ['17']
        include:
          - os: ubuntu-latest
            java: '25'
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    permissions:
      contents: read
      actions: read # for the baseline
    env:
      PLATFORM: ${{ matrix.os }}-java-${{ matrix.java }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/setup
        with:
          java: ${{ matrix.java }}
      # The default branch is compared with itself, or a change merged in red would become its baseline.
      - id: earlier
        if: github.event_name == 'pull_request' || github.ref == format('refs/heads/{0}', github.event.repository.default_branch)
        uses: ./.github/actions/earlier-results
        with:
          artifact: baseline-${{ env.PLATFORM }}
          branch: ${{ github.base_ref || github.ref_name }}
      - name: Test, run the matrix and apply the gate
        env:
          BASELINE: ${{ steps.earlier.outcome == 'success' && 'baseline' || '' }}
          REQUIRED: ${{ steps.earlier.outputs.required }}
        run: mvn -B -ntp verify -Dhopt.baseline="$BASELINE" -Dhopt.requireBaseline="$REQUIRED"
      - name: Show the summary
        if: always() && hashFiles('target/hopt/summary.md') != ''
        run: cat target/hopt/summary.md >> "$GITHUB_STEP_SUMMARY"
      - if: always()
        uses: actions/upload-artifact@v7
        with:
          name: results-${{ env.PLATFORM }}
          path: target/hopt
          if-no-files-found: ignore
          overwrite: true
      # A pull request's run is filed under its source branch but tests a merge, so it leaves none.
      - id: advance
        name: Make the results that passed this branch's baseline
        if: success() && github.event_name == 'push' && github.ref_type == 'branch'
        run: .github/scripts/baseline advance success
      - if: steps.advance.outcome == 'success'
        uses: actions/upload-artifact@v7
        with:
          name: baseline-${{ env.PLATFORM }}
          path: baseline
          if-no-files-found: error
          overwrite: true
