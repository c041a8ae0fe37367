# Copy this to .github/workflows. It runs a pull request's code, so its token can only read.
name: Benchmarks
on:
  pull_request:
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
          cache: maven
      # HEAD is the pull request merged into its target, and so HEAD^1 is the target.
      - run: git worktree add --detach ../base HEAD^1 && mvn -B -f ../base package -DskipTests
      - run: mvn -B package -DskipTests
      - uses: OWNER/REPOSITORY/.github/actions/gate@COMMIT
        with:
          benchmarks: target/benchmarks.jar
          baseline: ../base/target/benchmarks.jar
