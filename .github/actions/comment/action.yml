name: Rotakit comment
description: In a workflow_run workflow, keeps one comment with the gate's verdict on the pull request. Needs a JDK and Maven.
inputs:
  artifact:
    description: What the names of the gate's uploaded reports begin with.
    default: rotakit-report
runs:
  using: composite
  steps:
    # Outside the workspace, since a pull request from a fork chose these files. Without them, the
    # comment says that there is no verdict.
    - uses: actions/download-artifact@v7
      continue-on-error: true
      with:
        pattern: ${{ inputs.artifact }}*
        path: ${{ runner.temp }}/rotakit-download
        run-id: ${{ github.event.workflow_run.id }}
        github-token: ${{ github.token }}
    - shell: bash
      run: '"$GITHUB_ACTION_PATH/comment"'
      env:
        COMMENT_REPORT: ${{ runner.temp }}/rotakit-download
        COMMENT_SHA: ${{ github.event.workflow_run.head_sha }}
        COMMENT_SOURCE: ${{ github.event.workflow_run.head_repository.full_name }}
        COMMENT_WORKFLOW: ${{ github.event.workflow_run.workflow_id }}
        COMMENT_CONCLUSION: ${{ github.event.workflow_run.conclusion }}
        COMMENT_RUN: ${{ github.event.workflow_run.html_url }}
        GH_TOKEN: ${{ github.token }}
