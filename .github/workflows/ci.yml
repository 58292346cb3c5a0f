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
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: '17'
          cache: maven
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
      actions: read # for the base branch's results
    env:
      RESULTS: results-${{ matrix.os }}-java-${{ matrix.java }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/setup
        with:
          java: ${{ matrix.java }}
      - if: github.event_name == 'pull_request'
        uses: ./.github/actions/earlier-results
        with:
          artifact: ${{ env.RESULTS }}
          branch: ${{ github.base_ref }}
      - name: Test, run the matrix and apply the gate
        env:
          BASELINE: ${{ github.event_name == 'pull_request' && 'baseline' || '' }}
        run: mvn -B -ntp verify -Dhopt.baseline="$BASELINE" -Dhopt.requireBaseline=false
      - name: Show the summary
        if: always() && hashFiles('target/hopt/summary.md') != ''
        run: cat target/hopt/summary.md >> "$GITHUB_STEP_SUMMARY"
      - if: always()
        uses: actions/upload-artifact@v7
        with:
          name: ${{ env.RESULTS }}
          path: target/hopt
          if-no-files-found: ignore
          overwrite: true
