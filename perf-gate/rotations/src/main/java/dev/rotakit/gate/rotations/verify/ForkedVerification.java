package dev.rotakit.gate.rotations.verify;

import dev.rotakit.gate.io.Json;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.rotations.loading.Build;
import dev.rotakit.gate.rotations.loading.Plugins;
import dev.rotakit.gate.run.ChildJvm;
import dev.rotakit.gate.run.OutputTail;
import dev.rotakit.gate.run.ParentWatch;
import dev.rotakit.tck.Conformance;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the TCK in a JVM of its own, since a plugin that hangs would go on spinning in ours. */
public final class ForkedVerification {
  private ForkedVerification() {}

  /** Why the algorithm fails the TCK, if it does. */
  public static Optional<String> failure(String algorithm, Build build, List<String> jvmArgs) {
    return TempFolder.during(
        folder -> {
          // A plugin can print anything and choose the exit code, so only this file counts.
          Path answer = folder.resolve("failures");
          List<String> args = new ArrayList<>(List.of(answer.toString(), algorithm));
          build.paths().forEach(path -> args.add(path.toString()));
          OutputTail output = new OutputTail();
          int exitCode = new ChildJvm(jvmArgs, ForkedVerification.class, args, output).exitCode();
          return Files.exists(answer)
              ? JsonFile.read(answer).elements().stream().findFirst().map(Json::text)
              : Optional.of("verify ended with exit code " + exitCode + output.clause());
        });
  }

  /** The arguments are the file for the answer, the algorithm, and the paths of its build. */
  public static void main(String[] args) throws IOException {
    ParentWatch.haltWithParent(Path.of(args[0]).resolveSibling(""));
    Plugins plugins = Plugins.load(new Build(Stream.of(args).skip(2).map(Path::of).toList()));
    Verification.Entry entry =
        new Verification(
                plugins,
                Conformance.DEFAULT_SEED,
                unused -> "",
                new PrintWriter(Writer.nullWriter()))
            .run(List.of(args[1]), unused -> {})
            .get(0);
    Stream<String> reasons =
        Stream.concat(entry.failures().values().stream(), Stream.of(entry.summary()));
    Files.writeString(
        Path.of(args[0]),
        JsonFile.format(entry.passed() ? List.of() : reasons.flatMap(String::lines).toList()));
    Runtime.getRuntime().halt(0);
  }
}
