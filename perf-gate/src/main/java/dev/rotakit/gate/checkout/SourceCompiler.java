package dev.rotakit.gate.checkout;

import dev.rotakit.gate.io.TempFolder;
import dev.rotakit.gate.jmh.list.BenchmarkBuild;
import dev.rotakit.gate.run.Machine;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/**
 * Compiles some sources, and whichever others under their root they need.
 *
 * @param release that of the class files that the project's own build made
 * @param usesInternals whether the sources name classes of the JDK that {@code --release} hides
 */
record SourceCompiler(Path root, List<Path> classPath, int release, boolean usesInternals) {
  /** Returns the first error, if there is one. Nothing is written then. */
  Optional<String> compile(Collection<Path> sources, Path output) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      return Optional.of("this Java has no compiler");
    }
    Path attempt = output.resolveSibling("attempt");
    TempFolder.delete(attempt);
    List<String> words =
        new ArrayList<>(
            usesInternals
                ? List.of("-source", "" + release, "-target", "" + release)
                : List.of("--release", "" + release));
    words.addAll(
        List.of(
            "-g",
            "-nowarn",
            "-proc:none",
            "-encoding",
            "UTF-8",
            "-Xprefer:source",
            "-sourcepath",
            root.toString(),
            "-cp",
            new BenchmarkBuild(classPath).joined(),
            "-d",
            Files.createDirectories(attempt).toString()));
    sources.forEach(source -> words.add(root.resolve(source).toString()));
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    if (compiler.run(null, said, said, words.toArray(String[]::new)) == 0) {
      Folders.copy(attempt, output, file -> true);
      return Optional.empty();
    }
    List<String> lines =
        said.toString(Machine.encoding())
            .lines()
            .dropWhile(line -> !line.contains("error:"))
            .toList();
    return Optional.of(
        Stream.concat(
                lines.stream().limit(1),
                lines.stream().limit(4).filter(line -> line.strip().startsWith("symbol:")))
            .map(line -> line.replace(root + File.separator, "").strip().replaceAll(" +", " "))
            .collect(Collectors.joining(", ")));
  }
}
