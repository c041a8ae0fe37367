name: Performance
on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled]
permissions:
  contents: read
concurrency:
  group: performance-${{ github.ref }}
  cancel-in-progress: true
jobs:
  gate:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2]
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/checkout@v4
        with:
          ref: ${{ github.event.pull_request.base.sha }}
          path: .base
          persist-credentials: false
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Build the base commit
        run: .base/rotakit --version
      - uses: ./.github/actions/gate
        with:
          baseline: .base/perf-gate/target/rotakit.jar
          # An undecided cell shows in the summary, but does not block a merge.
          inconclusive: pass
          labels: ${{ join(github.event.pull_request.labels.*.name, ',') }}
          shard: ${{ matrix.shard }}/2
          artifact: shard-${{ matrix.shard }}
  report:
    needs: gate
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: actions/download-artifact@v4
        with:
          pattern: shard-*
          path: shards
      - run: .github/actions/gate/summarized rotakit-report report shards/*/results.json
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v4
        with:
          name: rotakit-report
          path: rotakit-report
