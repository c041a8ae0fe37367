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
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 2
          persist-credentials: false
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      # HEAD is the merge commit. The event's base.sha can lag behind the branch that it merged into.
      - name: Build the merge commit's first parent
        run: git worktree add --detach .base HEAD^1 && .base/rotakit --version
      - uses: ./.github/actions/gate
        with:
          baseline: .base/perf-gate/target/rotakit.jar
          # An undecided cell shows in the summary, but does not block a merge.
          inconclusive: pass
          labels: ${{ join(github.event.pull_request.labels.*.name, ',') }}
          shard: ${{ matrix.shard }}/4
          artifact: shard-${{ matrix.shard }}
  budgets:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: ./.github/actions/gate
        with:
          budgets: perf-gate/budgets.json
          inconclusive: pass
          artifact: budgets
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
          overwrite: true
