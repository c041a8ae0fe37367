package dev.rotakit;

import dev.rotakit.internal.AlgorithmSpec;
import dev.rotakit.internal.ArrayType;
import dev.rotakit.internal.ByteSize;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads a profile, in the syntax of {@link Properties}. That class gets one setting at a time,
 * since it would keep no line numbers and let a repeated key pass.
 *
 * <pre>
 * version = 1
 * int.128KiB-2MiB = tower:block=32KiB
 * </pre>
 */
record ProfileParser(ProfileSource source) {
  private static final String VERSION = "1";

  /** For people: what the profile was measured on. */
  private static final Set<String> HEADERS =
      Set.of("version", "processor", "jdk", "jvm-args", "max-scratch");

  private static final Pattern KEY = Pattern.compile("(\\w+)\\.([^-]+)-([^-]+)");
  private static final int LONGEST_QUOTE = 80;

  /** Wider than a valid name, so that every misspelling is a missing plugin and no error. */
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_.-]{1,80}");

  /** Ranges of {@code from} bytes and more, but less than {@code to}, go to {@code spec}. */
  record Entry(int line, ArrayType type, long from, long to, String spec) {}

  private record Setting(int line, String key, String value) {}

  List<Entry> entries() {
    List<Setting> settings = settings();
    checkVersion(settings);
    List<Entry> entries = new ArrayList<>();
    for (Setting setting : settings) {
      if (!HEADERS.contains(setting.key)) {
        Entry entry = entry(setting);
        for (Entry other : entries) {
          if (other.type == entry.type && other.from < entry.to && entry.from < other.to) {
            throw error(setting, "its sizes overlap those of line " + other.line);
          }
        }
        entries.add(entry);
      }
    }
    return entries;
  }

  private List<Setting> settings() {
    List<Setting> settings = new ArrayList<>();
    Iterator<String> lines = source.text().lines().iterator();
    for (int read = 0; lines.hasNext(); ) {
      int line = ++read;
      StringBuilder text = new StringBuilder(lines.next().stripLeading());
      for (; continues(text) && lines.hasNext(); read++) {
        text.append('\n').append(lines.next());
      }
      Properties one = new Properties();
      try {
        one.load(new StringReader(text.toString()));
      } catch (IOException | IllegalArgumentException e) {
        throw source.error(line, String.valueOf(e.getMessage()), e);
      }
      for (String key : one.stringPropertyNames()) {
        settings.add(
            new Setting(line, key.toLowerCase(Locale.ROOT), one.getProperty(key, "").strip()));
      }
    }
    return settings;
  }

  /** An odd number of backslashes at the end continues anything but a comment. */
  private static boolean continues(CharSequence text) {
    int kept = text.length();
    while (kept > 0 && text.charAt(kept - 1) == '\\') {
      kept--;
    }
    return (text.length() - kept) % 2 == 1 && "#!".indexOf(text.charAt(0)) < 0;
  }

  /** Comes first, since a later version may have keys that this one does not know. */
  private void checkVersion(List<Setting> settings) {
    List<Setting> versions = settings.stream().filter(s -> s.key.equals("version")).toList();
    if (versions.isEmpty()) {
      throw source.error(1, "'version = " + VERSION + "' is missing; is this a profile?", null);
    }
    for (Setting version : versions) {
      if (!version.value.equals(VERSION)) {
        throw error(
            version,
            "format version "
                + quote(version.value)
                + " is unknown; this release reads "
                + VERSION);
      }
    }
  }

  private Entry entry(Setting setting) {
    Matcher key = KEY.matcher(setting.key);
    if (!key.matches()) {
      throw unknownKey(setting);
    }
    long from = bytes(key.group(2), setting);
    long to = key.group(3).equals("max") ? Long.MAX_VALUE : bytes(key.group(3), setting);
    if (from >= to) {
      throw error(setting, "the second size must be larger than the first");
    }
    if (!NAME.matcher(AlgorithmSpec.parse(setting.value).name()).matches()) {
      throw error(setting, quote(setting.value) + " is no algorithm; write name[:option=value]");
    }
    return new Entry(setting.line, type(key.group(1), setting), from, to, setting.value);
  }

  private ArrayType type(String name, Setting setting) {
    for (ArrayType type : ArrayType.values()) {
      if (type.toString().equals(name)) {
        return type;
      }
    }
    throw error(
        setting, "unknown type " + quote(name) + "; known: " + Arrays.toString(ArrayType.values()));
  }

  private long bytes(String size, Setting setting) {
    return ByteSize.parse(size).orElseThrow(() -> unknownKey(setting)).amount();
  }

  private IllegalArgumentException unknownKey(Setting setting) {
    return error(
        setting,
        "unknown key " + quote(setting.key) + "; write one like int.64KiB-1MiB or int.1MiB-max");
  }

  /** The file may be anything, and the message goes into a log. */
  private static String quote(String text) {
    String start = text.substring(0, Math.min(text.length(), LONGEST_QUOTE));
    return "'" + start.replaceAll("\\p{Cc}", "?") + "'";
  }

  private IllegalArgumentException error(Setting setting, String reason) {
    return source.error(setting.line, reason, null);
  }
}
