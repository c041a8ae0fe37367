name: Rotakit gate
description: Runs rotakit gate, writes the job summary and uploads the report. Needs a JDK and Maven.
inputs:
  baseline:
    description: The earlier jar or classes folder, and the libraries that it needs, one path to a line.
  plugin:
    description: The jar or classes folder to judge, and the libraries that it needs, one path to a line. Without it, the built-ins are judged.
  budgets:
    description: A budgets file.
  algorithms:
    description: Only these, separated by commas.
  types:
    description: Element types, separated by commas.
  sizes:
    description: Array sizes, separated by commas.
  tolerance:
    description: The slowdown that still passes, such as 10%.
  inconclusive:
    description: pass or fail. Without it, an inconclusive gate exits 3.
  shard:
    description: The part to measure, such as 1/2.
  jvm-args:
    description: Options for the JVMs that run plugins, such as --add-modules jdk.incubator.vector.
  measure-all:
    description: true to time algorithms whose code has not changed, too.
  labels:
    description: The pull request's labels, separated by commas. accept-moves:NAME accepts a rise in that algorithm's moves, scratch or allocation.
  artifact:
    description: The name of the uploaded report, and of its folder.
    default: rotakit-report
runs:
  using: composite
  steps:
    # Inputs reach the script through the environment, so a shell never parses them.
    - shell: bash
      run: '"$GITHUB_ACTION_PATH/gate"'
      env:
        GATE_BASELINE: ${{ inputs.baseline }}
        GATE_PLUGIN: ${{ inputs.plugin }}
        GATE_BUDGETS: ${{ inputs.budgets }}
        GATE_ALGORITHMS: ${{ inputs.algorithms }}
        GATE_TYPES: ${{ inputs.types }}
        GATE_SIZES: ${{ inputs.sizes }}
        GATE_TOLERANCE: ${{ inputs.tolerance }}
        GATE_INCONCLUSIVE: ${{ inputs.inconclusive }}
        GATE_SHARD: ${{ inputs.shard }}
        GATE_JVM_ARGS: ${{ inputs.jvm-args }}
        GATE_MEASURE_ALL: ${{ inputs.measure-all }}
        GATE_LABELS: ${{ inputs.labels }}
        GATE_OUT: ${{ inputs.artifact }}
    - if: ${{ !cancelled() }}
      uses: actions/upload-artifact@v7
      with:
        name: ${{ inputs.artifact }}
        path: ${{ inputs.artifact }}
        # A job that is run again replaces its earlier report.
        overwrite: true
