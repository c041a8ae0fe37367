package dev.rotakit.gate.code;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a build writes into its output about when, where and from which commit it ran. */
public final class BuildStamps {
  /** For builds of which git tells nothing. Only their manifests and Maven's own notes have any. */
  public static final BuildStamps USUAL = new BuildStamps(List.of(), List.of(), false);

  private static final Pattern STAMPED =
      Pattern.compile("META-INF/(MANIFEST\\.MF|maven/.*/pom\\.properties)");

  /** A comment, or an attribute with the lines that continue it. */
  private static final Pattern STAMP =
      Pattern.compile(
          "(?mi)^(#|(Bnd-LastModified|Buil[dt]-[\\w-]+|Created-By|Implementation-Build[\\w-]*|(SCM|Git)-[\\w-]+):).*\\R( .*\\R)*");

  /** A date, a time of day, the milliseconds since 1970, or the start of a commit's id. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(20\\d\\d[-/.]?(0\\d|1[0-2])[-/.]?[0-3]\\d([T _.-]?\\d\\d[:.]?\\d\\d([:.]?\\d\\d([.,]\\d+)?)?)?(?![\\da-f])"
              + "|((Mon|Tue|Wed|Thu|Fri|Sat|Sun) \\w{3} \\d\\d )?\\d\\d:\\d\\d:\\d\\d|\\b1\\d{12}\\b)"
              + "|[\\da-f]{7,64}");

  /** All else that a build takes from git, such as its branch and its message. */
  private static final Pattern OF_GIT = Pattern.compile("(?m)^git\\.[\\w.]+=.*\\R");

  /** A larger file is data. */
  private static final int LARGEST = 64 << 10;

  /** A larger one is not read, and may have any token. */
  private static final int LARGEST_EDITED = 16 << 20;

  private final List<String> commits;
  private final List<Path> edited;
  private final boolean shareLibraries;

  /**
   * In any small file, a date or the id of one of these commits is a stamp, unless somebody wrote
   * it: unless one of the edited files has it, or it may have come with another library.
   */
  public BuildStamps(List<String> commits, List<Path> edited, boolean shareLibraries) {
    this.commits = commits;
    this.edited = edited;
    this.shareLibraries = shareLibraries;
  }

  /** Whether these copies of a file differ in nothing else. */
  boolean areAllThatDiffers(String file, List<BuildFiles.Copy> old, List<BuildFiles.Copy> now) {
    try {
      boolean areAll = old.size() == now.size();
      for (int i = 0; areAll && i < old.size(); i++) {
        areAll =
            withoutStamps(file, old.get(i)).equals(withoutStamps(file, now.get(i)))
                || (mayHaveTokens(file) && differInTokens(file, old.get(i), now.get(i)));
      }
      return areAll;
    } catch (IOException e) {
      return false;
    }
  }

  private boolean mayHaveTokens(String file) {
    return !commits.isEmpty() && (shareLibraries || STAMPED.matcher(file).matches());
  }

  private boolean differInTokens(String file, BuildFiles.Copy old, BuildFiles.Copy now)
      throws IOException {
    if (Math.max(old.size(), now.size()) > LARGEST) {
      return false;
    }
    Set<String> before = new HashSet<>();
    Set<String> after = new HashSet<>();
    return masked(file, old.bytes(), before).equals(masked(file, now.bytes(), after))
        && !before.equals(after)
        && !isWritten(Sets.symmetricDifference(before, after));
  }

  private String masked(String file, byte[] bytes, Set<String> tokens) {
    String text = new String(bytes, ISO_8859_1);
    if (STAMPED.matcher(file).matches()) {
      text = STAMP.matcher(text).replaceAll("").replaceAll("\\R ", "");
    }
    Function<MatchResult, String> mask =
        token -> {
          tokens.add(token.group());
          return "*";
        };
    return TOKEN
        .matcher(
            file.endsWith("git.properties")
                ? OF_GIT.matcher(text).replaceAll(mask.andThen(star -> ""))
                : text)
        .replaceAll(
            token ->
                token.group(1) != null
                        || commits.stream().anyMatch(id -> id.startsWith(token.group()))
                    ? mask.apply(token)
                    : token.group());
  }

  private boolean isWritten(Set<String> tokens) throws IOException {
    for (Path file : edited) {
      if (Files.isRegularFile(file)
          && (Files.size(file) > LARGEST_EDITED
              || tokens.stream().anyMatch(Files.readString(file, ISO_8859_1)::contains))) {
        return true;
      }
    }
    return false;
  }

  /** The same for copies of a file that differ only in their stamps. */
  static String withoutStamps(String file, BuildFiles.Copy copy) throws IOException {
    return STAMPED.matcher(file).matches()
        ? STAMP.matcher(new String(copy.bytes(), UTF_8)).replaceAll("")
        : copy.checksum();
  }
}
