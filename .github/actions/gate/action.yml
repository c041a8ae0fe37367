name: Rotakit gate
description: Runs rotakit gate or compare, writes the job summary and uploads the report. Needs a JDK and Maven.
inputs:
  against:
    description: Gate the checkout against the last commit that it shares with this ref. On a pull request, HEAD^1 is its target.
  build:
    description: With against, the command that builds a side, where Maven's or Gradle's usual way does not.
  baseline:
    description: The earlier jar or classes folder, and the libraries that it needs, one path to a line. With results, the earlier results.
  benchmarks:
    description: JMH benchmarks to gate instead of rotations. A shaded jar, or a class path with one path to a line.
  results:
    description: A file or folder of JMH results to compare with the baseline. Nothing is then measured.
  jmh-args:
    description: JMH's own options, for both builds of the benchmarks.
  include:
    description: Judge only the benchmarks that match, one pattern to a line.
  exclude:
    description: Leave out the benchmarks that match, one pattern to a line.
  allow-missing:
    description: true to pass a benchmark or an algorithm that only the baseline has.
  paired:
    description: true if results of the same file name were measured side by side.
  time-limit:
    description: Start no more forks after this, such as 30m.
  fork-timeout:
    description: Stop a fork that hangs for this long, such as 5m.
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
    description: The slowdown that still passes, such as 10%. For benchmarks and results, further lines may be REGEX=3%.
  inconclusive:
    description: pass or fail. Without it, an inconclusive gate exits 3.
  shard:
    description: The part to measure, such as 1/2.
  jvm-args:
    description: Options for the JVMs that run plugins, such as --add-modules jdk.incubator.vector.
  baseline-jvm:
    description: The home of the baseline's JDK, for benchmarks.
  candidate-jvm:
    description: The home of the candidate's JDK.
  baseline-jvm-args:
    description: The baseline's own JVM options.
  candidate-jvm-args:
    description: The candidate's own JVM options.
  baseline-dir:
    description: The baseline's working folder.
  candidate-dir:
    description: The candidate's working folder.
  expect-faster:
    description: Fail unless these take so much less time, one REGEX=10% to a line.
  accept:
    description: A slowdown of these is intended, one pattern to a line.
  measure-all:
    description: true to time algorithms whose code has not changed, too.
  labels:
    description: The pull request's labels, separated by commas. accept:TEXT accepts a slowdown of whatever has that text in its name, and accept-moves:NAME accepts a rise in that algorithm's moves, scratch or allocation.
  artifact:
    description: The name of the uploaded report, and of its folder. In a matrix, the usual name gets the job's name and number.
    default: rotakit-report
runs:
  using: composite
  steps:
    # Inputs reach the script through the environment, so a shell never parses them.
    - shell: bash
      run: '"$GITHUB_ACTION_PATH/gate"'
      env:
        GATE_AGAINST: ${{ inputs.against }}
        GATE_BUILD: ${{ inputs.build }}
        GATE_BASELINE_JVM: ${{ inputs.baseline-jvm }}
        GATE_CANDIDATE_JVM: ${{ inputs.candidate-jvm }}
        GATE_BASELINE_JVM_ARGS: ${{ inputs.baseline-jvm-args }}
        GATE_CANDIDATE_JVM_ARGS: ${{ inputs.candidate-jvm-args }}
        GATE_BASELINE_DIR: ${{ inputs.baseline-dir }}
        GATE_CANDIDATE_DIR: ${{ inputs.candidate-dir }}
        GATE_EXPECT_FASTER: ${{ inputs.expect-faster }}
        GATE_ACCEPT: ${{ inputs.accept }}
        GATE_BASELINE: ${{ inputs.baseline }}
        GATE_BENCHMARKS: ${{ inputs.benchmarks }}
        GATE_RESULTS: ${{ inputs.results }}
        GATE_JMH_ARGS: ${{ inputs.jmh-args }}
        GATE_INCLUDE: ${{ inputs.include }}
        GATE_EXCLUDE: ${{ inputs.exclude }}
        GATE_ALLOW_MISSING: ${{ inputs.allow-missing }}
        GATE_PAIRED: ${{ inputs.paired }}
        GATE_TIME_LIMIT: ${{ inputs.time-limit }}
        GATE_FORK_TIMEOUT: ${{ inputs.fork-timeout }}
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
        # The jobs of a matrix would replace each other's report.
        name: ${{ inputs.artifact == 'rotakit-report' && strategy.job-total > 1 && format('rotakit-report-{0}-{1}', github.job, strategy.job-index) || inputs.artifact }}
        path: ${{ inputs.artifact }}
        # A job that is run again replaces its earlier report.
        overwrite: true
