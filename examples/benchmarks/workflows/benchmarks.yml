# Copy this to .github/workflows. It runs a pull request's code, so its token can only read.
name: Benchmarks
on:
  pull_request:
    types: [opened, synchronize, reopened, labeled, unlabeled]
permissions:
  contents: read
jobs:
  gate:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 2
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
          # Add "cache: maven" or "cache: gradle", whichever builds your project.
      - uses: OWNER/REPOSITORY/.github/actions/gate@COMMIT
        with:
          # HEAD is the pull request merged into its target, and so HEAD^1 is the target.
          against: HEAD^1
          # Well under the job's limit, since the builds come on top and no fork is cut short.
          time-limit: 40m
          labels: ${{ join(github.event.pull_request.labels.*.name, ',') }}
