package com.example.words;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The code that the benchmark guards. */
final class Words {
  private Words() {}

  static Map<String, Integer> count(String text) {
    Map<String, Integer> counts = new HashMap<>();
    for (String word : split(text)) {
      counts.merge(word.toLowerCase(Locale.ROOT), 1, Integer::sum);
    }
    return counts;
  }

  private static String[] split(String text) {
    return text.split(" ", -1);
  }
}
