package dev.rotakit.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What the benchmarks share: new JVMs with this one's options, and medians. */
final class Jvms {
  private Jvms() {}

  /** Returns the numbers that it prints. */
  static double[] run(List<String> options, Class<?> main, List<Class<?>> libraries, String... args)
      throws IOException, URISyntaxException {
    List<String> all = new ArrayList<>(options);
    all.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    return output(all, main, libraries, args)
        .lines()
        .filter(line -> !line.startsWith("WARNING"))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  /** Its class path has just the jars of these classes. */
  static String output(
      List<String> options, Class<?> main, List<Class<?>> libraries, String... args)
      throws IOException, URISyntaxException {
    Set<String> classPath = new LinkedHashSet<>(List.of(entryOf(main)));
    for (Class<?> library : libraries) {
      classPath.add(entryOf(library));
    }
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(options);
    command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), main.getName()));
    command.addAll(List.of(args));
    Process jvm = new ProcessBuilder(command).redirectErrorStream(true).start();
    String printed = new String(jvm.getInputStream().readAllBytes(), UTF_8);
    if (jvm.onExit().join().exitValue() != 0) {
      throw new IOException(printed);
    }
    return printed;
  }

  private static String entryOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }

  /** Of one column of the rows. */
  static double median(List<double[]> rows, int column) {
    double[] values = rows.stream().mapToDouble(row -> row[column]).toArray();
    Arrays.sort(values);
    return values[values.length / 2];
  }
}
