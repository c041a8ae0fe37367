name: CI
on:
  push:
    branches: [main]
  pull_request:
  merge_group:
permissions:
  contents: read
jobs:
  verify:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        java: [17, 25]
    steps:
      - uses: actions/checkout@v6
        with:
          # .ci/compatibility builds the commit that .ci/release names.
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          # The last is the default. .ci/old-jdks runs forks on the others.
          java-version: |
            8
            11
            ${{ matrix.java }}
          cache: maven
      - run: .ci/run
        env:
          REQUIRE_FOREIGN: ${{ matrix.java >= 22 }}
