package dev.rotakit.gate.benchmarks.list;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.util.Optional;
import org.openjdk.jmh.util.lines.TestLineWriter;

/**
 * One line of JMH's list of benchmarks. Up to JMH 1.23 the parameters' values stand in it as they
 * are, and later they are encoded. Each field is a letter, and then strings that follow their
 * length.
 */
final class ListLine {
  private static final String START = "JMH ";

  private final String text;
  private int at = START.length();

  private ListLine(String text) {
    this.text = text;
  }

  static BenchmarkListEntry read(String line) {
    // The version that began to encode also gave its generated classes this package.
    return new BenchmarkListEntry(
        line.contains("jmh_generated.") ? line : new ListLine(line).encoded());
  }

  private String encoded() {
    while (at < text.length()) {
      int field = at;
      switch (word()) {
        case "E" -> {}
        case "L", "A" -> strings();
        case "M" -> {
          Map<String, String[]> params = new HashMap<>();
          for (int left = Integer.parseInt(word()); left > 0; left--) {
            params.put(string(), strings());
          }
          TestLineWriter writer = new TestLineWriter();
          writer.putOptionalParamCollection(Optional.of(params));
          return text.substring(0, field)
              + writer.toString().substring(START.length())
              + text.substring(at);
        }
        default -> string();
      }
    }
    return text;
  }

  private String word() {
    return take(text.indexOf(' ', at) - at);
  }

  private String string() {
    return take(Integer.parseInt(word()));
  }

  private String[] strings() {
    String[] all = new String[Integer.parseInt(word())];
    Arrays.setAll(all, unused -> string());
    return all;
  }

  private String take(int length) {
    at += length + 1;
    return text.substring(at - length - 1, at - 1);
  }
}
