package dev.rotakit.gate.measure;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What a figure was measured on. */
final class Machine {
  private Machine() {}

  static String jdk() {
    return System.getProperty("java.vm.name") + " " + Runtime.version();
  }

  static String hardware() {
    return String.join(
        ", ",
        processor(),
        Runtime.getRuntime().availableProcessors() + " cores",
        Math.round(Memory.totalBytes() / (double) (1 << 30)) + " GiB",
        System.getProperty("os.name"));
  }

  private static String processor() {
    String architecture = System.getProperty("os.arch");
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.replaceFirst(".*?:\\s*", ""))
          .findFirst()
          .orElse(architecture);
    } catch (IOException e) {
      return architecture; // Only Linux has that file.
    }
  }
}
