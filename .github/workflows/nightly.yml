name: Nightly

on:
  schedule:
    - cron: '17 2 * * *'
  workflow_dispatch:
    inputs:
      graphs:
        description: Graphs (empty for the paper's twelve)
      hops:
        description: Hop limits (empty for 2..10)
      time-limit:
        description: Time for one row (empty for 60s)

permissions:
  contents: read

concurrency:
  group: nightly-${{ github.ref }}

env:
  GRAPHS: ${{ inputs.graphs }}
  HOPS: ${{ inputs.hops }}
  TIME_LIMIT: ${{ inputs.time-limit }}
  # A run with settings of its own must not become the next night's baseline.
  RESULTS: ${{ (inputs.graphs || inputs.hops || inputs.time-limit) && 'custom-results' || 'nightly-results' }}

jobs:
  # Only this job downloads, so that all shards have the same graphs.
  originals:
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/setup

  shard:
    needs: originals
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4, 5, 6]
    runs-on: ubuntu-latest
    timeout-minutes: 350
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/setup
        with:
          fetch: 'false'
      - id: solve
        name: Solve this shard, and leave the gate to the report
        env:
          SHARD: ${{ matrix.shard }}
          SHARDS: ${{ strategy.job-total }}
        run: >-
          mvn -B -ntp hopt:benchmark
          -Dhopt.models=assignment,pop,exact -Dhopt.stages=lp,ip
          -Dhopt.graphs="$GRAPHS" -Dhopt.hops="$HOPS" -Dhopt.timeLimit="$TIME_LIMIT"
          -Dhopt.shard="$SHARD/$SHARDS" -Dhopt.output="shards/shard-$SHARD"
          -Dhopt.failOnViolation=false
      - if: always()
        uses: actions/upload-artifact@v7
        with:
          name: shard-${{ matrix.shard }}
          path: shards/shard-${{ matrix.shard }}
          overwrite: true

  proofs:
    needs: originals
    runs-on: ubuntu-latest
    timeout-minutes: 60
    env:
      ORIGINALS: TC40,TC60,TC80,TE20,TE40,TE60,TE80
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/setup
        with:
          fetch: 'false'
      - if: hashFiles('instances/originals/capmst1.txt') == ''
        run: echo '**Without the original graphs, nothing is proven.**' >> "$GITHUB_STEP_SUMMARY"
      - id: prove
        name: Prove the optima of the 126 original instances
        if: hashFiles('instances/originals/capmst1.txt') != ''
        run: >-
          mvn -B -ntp hopt:benchmark
          -Dhopt.models=exact -Dhopt.graphs="$ORIGINALS" -Dhopt.timeLimit=5m
          -Dhopt.proof=true -Dhopt.output=target/optima
      - name: Check the proofs with the checker alone
        if: steps.prove.outcome == 'success'
        run: .github/scripts/check-proofs target/optima/proofs 126
      - if: always()
        uses: actions/upload-artifact@v7
        with:
          name: proofs
          path: target/optima/proofs
          if-no-files-found: ignore
          overwrite: true

  seeds:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/toolchain
      - name: Run the property tests on more seeds
        run: mvn -B -ntp test -pl hopt-gis -Dhopt.seedFactor=3

  jmh:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/toolchain
      - run: mvn -B -ntp compile -Pjmh
      - uses: actions/upload-artifact@v7
        with:
          name: jmh
          path: benchmark-suite/target/jmh.json
          if-no-files-found: error
          overwrite: true

  gap:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/toolchain
      - name: Measure the gap against time on large networks
        run: .github/scripts/gap
      - name: Show the table
        if: always() && hashFiles('target/gap/gap.md') != ''
        run: cat target/gap/gap.md >> "$GITHUB_STEP_SUMMARY"
      - if: always()
        uses: actions/upload-artifact@v7
        with:
          name: gap
          path: target/gap
          if-no-files-found: error
          overwrite: true

  report:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    permissions:
      contents: read
      actions: read # for the baseline
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: ./.github/actions/setup
        with:
          fetch: 'false'
      - uses: actions/download-artifact@v8
        with:
          pattern: shard-*
          path: shards
      - id: earlier
        if: ${{ !cancelled() && env.RESULTS == 'nightly-results' }}
        uses: ./.github/actions/earlier-results
        with:
          artifact: nightly-baseline
          branch: ${{ github.ref_name }}
      - id: merge
        name: Merge, compare with the last night that passed, and apply the gate
        env:
          REQUIRED: ${{ steps.earlier.outputs.required || 'false' }}
        run: >-
          mvn -B -ntp hopt:report
          -Dhopt.results=shards -Dhopt.baseline=baseline -Dhopt.requireBaseline="$REQUIRED"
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
      # Also after a failure, so that the baseline never expires and the history has every night.
      - id: advance
        name: Hand the baseline on
        if: ${{ !cancelled() && steps.earlier.outcome == 'success' }}
        env:
          OUTCOME: ${{ steps.merge.outcome }}
        run: .github/scripts/baseline advance "$OUTCOME"
      - if: ${{ !cancelled() && steps.advance.outcome == 'success' }}
        uses: actions/upload-artifact@v7
        with:
          name: nightly-baseline
          path: baseline
          if-no-files-found: ignore
          overwrite: true
