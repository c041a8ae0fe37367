package dev.rotakit.gate.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What a build writes into a jar about when, where and from which commit it ran. */
final class BuildStamps {
  private static final Pattern STAMPED =
      Pattern.compile("META-INF/(MANIFEST\\.MF|maven/.*/pom\\.properties)");

  /** A comment, or an attribute with the lines that continue it. */
  private static final Pattern STAMP =
      Pattern.compile(
          "(?mi)^(#|(Bnd-LastModified|Buil[dt]-[\\w-]+|Created-By|Implementation-Build[\\w-]*|(SCM|Git)-[\\w-]+):).*\\R( .*\\R)*");

  private BuildStamps() {}

  /** Whether these copies of a resource differ in nothing else. */
  static boolean areAllThatDiffers(
      String file, List<BuildFiles.Copy> old, List<BuildFiles.Copy> now) {
    try {
      return STAMPED.matcher(file).matches()
          && withoutStamps(file, old).equals(withoutStamps(file, now));
    } catch (IOException e) {
      return false;
    }
  }

  private static List<String> withoutStamps(String file, List<BuildFiles.Copy> copies)
      throws IOException {
    List<String> texts = new ArrayList<>();
    for (BuildFiles.Copy copy : copies) {
      texts.add(withoutStamps(file, copy));
    }
    return texts;
  }

  /** The same for copies of a file that differ only in their stamps. */
  static String withoutStamps(String file, BuildFiles.Copy copy) throws IOException {
    return STAMPED.matcher(file).matches()
        ? STAMP.matcher(new String(copy.bytes(), UTF_8)).replaceAll("")
        : copy.checksum();
  }
}
