name: Performance
on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled]
  merge_group:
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
    permissions:
      contents: read
      pull-requests: read
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - name: Read the labels of the queued pull request
        if: ${{ github.event_name == 'merge_group' }}
        run: .github/actions/gate/queued-labels >>"$GITHUB_ENV"
        env:
          GH_TOKEN: ${{ github.token }}
      - uses: ./.github/actions/gate
        with:
          # HEAD is the merge commit. The event's base.sha can lag behind the branch that it merged into.
          # A merge queue may rebase several commits, so there the event says what they are based on.
          against: ${{ github.event.merge_group.base_sha || 'HEAD^1' }}
          # The built-ins alone. Our JMH benchmarks are part of the gate itself.
          plugin: |
            api/target/classes
            plugins/target/classes
          time-limit: 15m
          # An undecided cell shows in the summary, but does not block a merge.
          inconclusive: pass
          labels: ${{ env.QUEUED_LABELS || join(github.event.pull_request.labels.*.name, ',') }}
          shard: ${{ matrix.shard }}/4
          artifact: shard-${{ matrix.shard }}
  budgets:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: ./.github/actions/gate
        with:
          budgets: perf-gate/budgets.json
          inconclusive: pass
          artifact: budgets
      - uses: ./.github/actions/gate
        with:
          budgets: perf-gate/vector-budgets.json
          jvm-args: --add-modules jdk.incubator.vector
          inconclusive: pass
          artifact: vector-budgets
  report:
    needs: gate
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          cache: maven
      - uses: actions/download-artifact@v7
        with:
          pattern: shard-*
          path: shards
      - run: .github/actions/gate/summarized rotakit-report report shards/*/results.json
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: rotakit-report
          path: rotakit-report
          overwrite: true
