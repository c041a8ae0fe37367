# Copy this to .github/workflows. Its token can write, so it must never check out a pull request.
name: Benchmarks comment
on:
  workflow_run:
    workflows: [Benchmarks]
    types: [completed]
permissions:
  actions: read
  pull-requests: write
concurrency:
  group: comment-${{ github.event.workflow_run.head_sha }}
jobs:
  comment:
    if: ${{ github.event.workflow_run.event == 'pull_request' && github.event.workflow_run.conclusion != 'cancelled' }}
    runs-on: ubuntu-latest
    timeout-minutes: 10
    steps:
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: 17
      - uses: OWNER/REPOSITORY/.github/actions/comment@COMMIT
