package dev.rotakit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.lang.reflect.Array;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.IntBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ProfileTest {
  private static final String USUAL = "the-favourite";
  private static final String PROFILE =
      """
      # Gemessen auf dem größeren Rechner \\
      version = 1
      processor = Café 9
      int.1KiB-2KiB = counted
      int.4KiB-max = the-favourite:a=x
      """;

  private final ClassLoader before = Thread.currentThread().getContextClassLoader();
  private final Logger log = Logger.getLogger("dev.rotakit");
  private final List<String> warnings = new ArrayList<>();

  @TempDir Path folder;

  public static class Counted extends Stub {
    static int calls;

    @Override
    public String name() {
      return "counted";
    }

    @Override
    public void rotate(Sequence s, long from, long middle, long to) {
      calls++;
      super.rotate(s, from, middle, to);
    }
  }

  @BeforeEach
  void startAnApplication() throws IOException {
    Files.write(
        resource("META-INF/services/" + RotationAlgorithm.class.getName()),
        List.of(Counted.class.getName(), DiscoveryTest.Favourite.class.getName()));
    Thread.currentThread()
        .setContextClassLoader(new URLClassLoader(new URL[] {folder.toUri().toURL()}, before));
    log.setFilter(record -> !warnings.add(record.getMessage()));
    Counted.calls = 0;
  }

  @AfterEach
  void stopIt() {
    Thread.currentThread().setContextClassLoader(before);
    log.setFilter(null);
    System.clearProperty("rotakit.profile");
    System.clearProperty("rotakit.algorithm");
  }

  private Path resource(String name) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return folder.resolve(name);
  }

  private Path named() {
    Path file = folder.resolve("my.properties");
    System.setProperty("rotakit.profile", file.toString());
    return file;
  }

  private static List<String> choicesForInts(int... lengths) {
    return IntStream.of(lengths)
        .mapToObj(length -> Rotator.preferred().algorithmFor(int[].class, length))
        .map(chosen -> chosen.name() + chosen.description().replace("{}", ""))
        .toList();
  }

  private static void assertFollowsTheProfile() {
    assertThat(choicesForInts(0, 255, 256, 511, 512, 1023, 1024, Integer.MAX_VALUE))
        .containsExactly(
            USUAL, USUAL, "counted", "counted", USUAL, USUAL, USUAL + "{a=x}", USUAL + "{a=x}");
  }

  @ParameterizedTest
  @CsvSource({
    "boolean, boolean, 1",
    "byte, byte, 1",
    "char, char, 2",
    "short, short, 2",
    "int, int, 4",
    "long, long, 8",
    "float, float, 4",
    "double, double, 8",
    "object, java.lang.String, 4"
  })
  void aRangeGoesByItsTypeAndItsBytes(String name, Class<?> element, int bytes) throws Exception {
    Files.writeString(named(), "version=1\n" + name + ".63B-128B=counted");
    Rotator rotator = Rotator.preferred();
    Class<?> parameter = element.isPrimitive() ? element.arrayType() : Object[].class;
    for (int length = 2; length < 200; length++) {
      Counted.calls = 0;
      Rotator.class
          .getMethod("rotateLeft", parameter, int.class, int.class, int.class)
          .invoke(rotator, Array.newInstance(element, 300), 7, 7 + length, 1);
      boolean isInside = length * bytes >= 63 && length * bytes < 128;
      assertThat(Counted.calls).isEqualTo(isInside ? 1 : 0);
      assertThat(rotator.algorithmFor(element.arrayType(), length).name())
          .isEqualTo(isInside ? "counted" : USUAL);
    }
  }

  @Test
  void entriesMayTouchComeInAnyOrderAndHoldNoLength() throws IOException {
    Files.writeString(
        named(),
        """
        version = 1
        int.12B-13B = the-favourite:a=x
        int.16B-24B = the-favourite:a=y
        int.13B-16B = counted
        int.8B-12B = counted
        int.8GiB-1TiB = counted
        byte.1B-2B = counted
        """);
    assertThat(choicesForInts(1, 2, 3, 4, 5, 6, Integer.MAX_VALUE))
        .containsExactly(
            USUAL, "counted", USUAL + "{a=x}", USUAL + "{a=y}", USUAL + "{a=y}", USUAL, USUAL);
  }

  @Test
  @SuppressWarnings("JdkObsolete") // Users have linked lists.
  void whatItDoesNotNameKeepsTheDefault() throws IOException {
    Files.writeString(named(), "version=1\nint.0B-max=counted\nobject.0B-max=counted");
    Rotator rotator = Rotator.preferred();
    rotator.rotateLeft(new float[9], 1);
    rotator.rotateLeft(IntBuffer.allocate(9), 1);
    rotator.rotateLeft(Arrays.asList(1, 2, 3), 1);
    rotator.rotateLeft(new CopyOnWriteArrayList<>(List.of(1, 2, 3)), 1);
    rotator.rotateLeft(new LinkedList<>(List.of(1, 2, 3)), 1);
    Rotator.named(USUAL).rotateLeft(new int[9], 1);
    assertThat(Counted.calls).isZero();
    int[] a = {1, 2, 3};
    rotator.rotateLeft(a, 1);
    assertThat(a).containsExactly(2, 3, 1);
    assertThat(Counted.calls).isOne();
    assertThat(rotator.algorithm().name()).isEqualTo(USUAL);
  }

  @Test
  void theResourceIsFoundWithoutAProperty() throws IOException {
    Files.writeString(resource("META-INF/rotakit/profile.properties"), PROFILE);
    assertFollowsTheProfile();
    assertThat(warnings).isEmpty();
  }

  @Test
  void theNamedAlgorithmComesFirstAndTheNamedFileSecond() throws IOException {
    Files.writeString(resource("META-INF/rotakit/profile.properties"), "never read");
    Files.writeString(named(), PROFILE);
    System.setProperty("rotakit.algorithm", USUAL);
    assertThat(choicesForInts(256)).containsExactly(USUAL);
    System.clearProperty("rotakit.algorithm");
    assertFollowsTheProfile();
  }

  @Test
  void missingPluginsFallBackUnderOneWarning() throws IOException {
    Files.writeString(named(), PROFILE + "int.2KiB-3KiB=gone:x=1\nlong.1B-max=gone\nbyte.1B-max=b");
    assertFollowsTheProfile();
    System.setProperty("rotakit.algorithm", USUAL);
    Rotator.preferred();
    System.clearProperty("rotakit.algorithm");
    assertFollowsTheProfile();
    assertThat(warnings).singleElement().asString().contains("my.properties", "b or gone", USUAL);
  }

  @Test
  void aNameMayHaveAnyCaseAndAnyMisspellingOnlyWarns() throws IOException {
    Files.writeString(
        named(), PROFILE.replace("= counted", "= Counted") + "long.1B-max = the_favourite");
    assertFollowsTheProfile();
    assertThat(warnings).singleElement().asString().contains("no plugin provides the_favourite");
  }

  @Test
  void aSecondResourceIsNamedInAWarning(@TempDir Path dependency) throws IOException {
    String name = "META-INF/rotakit/profile.properties";
    Files.writeString(resource(name), PROFILE);
    Files.createDirectories(dependency.resolve(name).getParent());
    Files.writeString(dependency.resolve(name), "version = 1");
    URL[] path = {folder.toUri().toURL(), dependency.toUri().toURL()};
    Thread.currentThread().setContextClassLoader(new URLClassLoader(path, before));
    assertFollowsTheProfile();
    assertThat(warnings).singleElement().asString().contains("and not " + path[1] + name);
  }

  static Stream<Arguments> spellings() {
    return Stream.of("UTF-8", "UTF-16LE", "UTF-16BE")
        .flatMap(
            charset ->
                Stream.of(
                        PROFILE,
                        "\uFEFF" + PROFILE,
                        "\uFEFF" + PROFILE.replace("\n", "\r\n"),
                        PROFILE.replace("\n", " \t\r").strip(),
                        PROFILE.replace("= counted", ": \\\n  counted").replace("int.1K", "INT.1k"))
                    .map(text -> Arguments.of(Charset.forName(charset), text)));
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void readsTheSameHoweverItWasSaved(Charset charset, String text) throws IOException {
    Files.writeString(named(), text, charset);
    assertFollowsTheProfile();
  }

  @Test
  void readsWhatPropertiesStored() throws IOException {
    Properties properties = new Properties();
    properties.load(new StringReader(PROFILE));
    try (Writer out = Files.newBufferedWriter(named(), ISO_8859_1)) {
      properties.store(out, null);
    }
    assertFollowsTheProfile();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "int.1KiB = counted | unknown key 'int.1kib'",
        "<<<<<<< HEAD | unknown key '<<<<<<<'",
        "string.1B-2B = counted | unknown type 'string'; known: [boolean,",
        "long.2KiB-2KiB = counted | the second size must be larger",
        "int.2047B-3KiB = counted | its sizes overlap those of line 4",
        "int.1KiB-2KiB = counted | its sizes overlap those of line 4",
        "long.1B-max = | '' is no algorithm",
        "long.1B-max = counted # why | 'counted # why' is no algorithm",
        "long.1B-max = counted:a=1 | Unknown option 'a' of counted",
        "long.1B-max = the-favourite:b=x | the-favourite refuses b=x",
        "jdk = C:\\users | Malformed \\uxxxx",
        "version = 2 | format version '2' is unknown"
      })
  void aBadLineIsNamedWithItsCause(String line, String cause) throws IOException {
    Path file = Files.writeString(named(), PROFILE + "jdk = one \\\r\n two\r\n" + line);
    assertThatIllegalArgumentException()
        .isThrownBy(Rotator::preferred)
        .withMessageStartingWith("Profile " + file + ", line 8: " + cause);
  }

  @Test
  void aFileThatIsNoProfileIsAnErrorUntilItIsMended() throws IOException {
    Path file = named();
    assertThatIllegalArgumentException()
        .isThrownBy(Rotator::preferred)
        .withMessageContainingAll(file.toString(), "rotakit.profile");
    Files.write(file, new byte[(1 << 20) + 1]);
    assertThatIllegalArgumentException()
        .isThrownBy(Rotator::preferred)
        .withMessageContaining("over 1 MiB");
    Files.writeString(file, "");
    assertThatIllegalArgumentException()
        .isThrownBy(Rotator::preferred)
        .withMessageContaining("line 1: 'version = 1' is missing");
    Files.writeString(file, PROFILE);
    assertFollowsTheProfile();
  }

  @Test
  void onlyAnArrayOfSomeLengthHasAnAlgorithm() {
    Rotator rotator = Rotator.of(new Stub());
    assertThat(rotator.algorithmFor(int[][].class, 5)).isSameAs(rotator.algorithm());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rotator.algorithmFor(int.class, 5))
        .withMessageContaining("int[].class");
    assertThatIllegalArgumentException().isThrownBy(() -> rotator.algorithmFor(int[].class, -1));
  }
}
