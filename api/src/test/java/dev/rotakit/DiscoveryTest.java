package dev.rotakit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiscoveryTest {
  @TempDir Path folder;

  public static class Twin extends Stub {}

  public static class Favourite extends Stub {
    private final Map<String, String> values;

    public Favourite() {
      this(Map.of());
    }

    Favourite(Map<String, String> values) {
      this.values = values;
    }

    @Override
    public String name() {
      return "the-favourite";
    }

    @Override
    public int priority() {
      return 1;
    }

    @Override
    public Map<String, String> options() {
      return Map.of("a", "", "b", "");
    }

    @Override
    public RotationAlgorithm withOptions(Map<String, String> given) {
      Integer.parseInt(given.getOrDefault("b", "0"));
      return new Favourite(given);
    }

    @Override
    public String description() {
      return values.toString();
    }
  }

  public static class Unranked extends Stub {
    @Override
    public int priority() {
      throw new AssertionError("not written yet");
    }
  }

  public static class Unbuildable extends Stub {
    public Unbuildable() {
      throw new IllegalStateException("no licence");
    }
  }

  public static class BadlyNamed extends Stub {
    @Override
    public String name() {
      return "Bad:Name";
    }
  }

  public static class Nameless extends Stub {
    @Override
    public String name() {
      throw new IllegalStateException("forgot it");
    }
  }

  /** Its description names what it found. */
  public abstract static class Decorator extends Stub {
    private final String name;
    private final RotationAlgorithm inner;

    Decorator(String name, RotationAlgorithm inner) {
      this.name = name;
      this.inner = inner;
    }

    @Override
    public String name() {
      return name;
    }

    @Override
    public String description() {
      return "around " + inner.name();
    }
  }

  public static class Inner extends Decorator {
    public Inner() {
      super("inner", RotationAlgorithms.named("stub"));
    }
  }

  public static class Outer extends Decorator {
    public Outer() {
      super("outer", RotationAlgorithms.named("inner"));
    }
  }

  public static class ByAConstant extends Decorator {
    private static final Rotator STUB = Rotator.named("stub");

    public ByAConstant() {
      super("by-a-constant", STUB.algorithm());
    }
  }

  public static class Circular extends Decorator {
    public Circular() {
      super("circular", RotationAlgorithms.named("circular"));
    }
  }

  public static class AroundThePreferred extends Decorator {
    public AroundThePreferred() {
      super("around-the-preferred", Rotator.preferred().algorithm());
    }
  }

  private static void within(ClassLoader application, Runnable work) {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(application);
    try {
      work.run();
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  @Test
  void aProviderMayLookUpAnotherWhileItIsLoadedInAnyOrder() throws IOException {
    List<Class<?>> providers = new ArrayList<>(List.of(Inner.class, Outer.class, Stub.class));
    for (int order = 0; order < 6; order++) {
      ClassLoader loader =
          providing(Stream.concat(Stream.of(ByAConstant.class), providers.stream()).toArray());
      within(
          loader,
          () -> {
            assertThat(RotationAlgorithms.all())
                .extracting(RotationAlgorithm::description)
                .containsExactly("around stub", "around stub", "around inner", "");
            assertThat(RotationAlgorithms.problems(loader)).isEmpty();
          });
      Collections.swap(providers, order % 2, order % 2 + 1);
    }
  }

  @Test
  void aProviderThatMayBeAskingForItselfIsSkippedWithTheCause() throws IOException {
    ClassLoader loader = providing(Circular.class, AroundThePreferred.class, Stub.class);
    within(
        loader,
        () -> {
          assertThat(RotationAlgorithms.problems(loader))
              .hasSize(2)
              .anyMatch(problem -> problem.contains("Unknown algorithm 'circular'"))
              .anyMatch(problem -> problem.contains("called Rotator.preferred() while"));
          assertThat(Rotator.preferred()).hasToString("Rotator[stub]");
        });
  }

  private ClassLoader providing(Object... providers) throws IOException {
    Path file =
        Files.createDirectories(folder.resolve("META-INF/services"))
            .resolve(RotationAlgorithm.class.getName());
    Files.write(
        file,
        Stream.of(providers)
            .map(p -> p instanceof Class<?> c ? c.getName() : p.toString())
            .toList());
    return new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader());
  }

  @Test
  void withNoProviderTheMessageNamesTheArtifact() {
    assertThatThrownBy(RotationAlgorithms::all).hasMessageContaining("dev.rotakit:rotakit-plugins");
    assertThatThrownBy(() -> Rotator.named("auto"))
        .hasMessageContaining("dev.rotakit:rotakit-plugins");
  }

  @Test
  void optionsAreCheckedAndPassedOn() throws IOException {
    ClassLoader loader = providing(Stub.class, Favourite.class);
    assertThat(RotationAlgorithms.named("the-favourite:b=2:a=x=y", loader).description())
        .isEqualTo("{b=2, a=x=y}");
    assertThatThrownBy(() -> RotationAlgorithms.named("nope", loader))
        .hasMessageEndingWith("Known: stub, the-favourite.");
    assertThatThrownBy(() -> RotationAlgorithms.named("the-favourite:c=1", loader))
        .hasMessageContaining("Known: a, b");
    assertThatThrownBy(() -> RotationAlgorithms.named("stub:c=1", loader))
        .hasMessageContaining("Known: none");
    assertThatThrownBy(() -> RotationAlgorithms.named("the-favourite:a", loader))
        .hasMessageContaining("a=value");
    assertThatThrownBy(() -> RotationAlgorithms.named("the-favourite:a=1:a=2", loader))
        .hasMessageContaining("once");
    assertThatThrownBy(() -> RotationAlgorithms.named("the-favourite:a=1:b=x", loader))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("the-favourite refuses b=x: ");
  }

  @Test
  void aPriorityThatThrowsComesLast() throws IOException {
    Catalog catalog = Scan.of(providing(Unranked.class, Favourite.class), "");
    assertThat(catalog.preferred()).isInstanceOf(Favourite.class);
    assertThat(catalog.named("stub")).isInstanceOf(Unranked.class);
  }

  @Test
  void brokenProvidersAreReportedAndTheRestWork() throws IOException {
    ClassLoader loader =
        providing(
            "no.Such",
            Unbuildable.class,
            BadlyNamed.class,
            Nameless.class,
            DiscoveryTest.class,
            Stub.class);
    assertThat(RotationAlgorithms.all(loader))
        .extracting(RotationAlgorithm::name)
        .containsExactly("stub");
    assertThat(RotationAlgorithms.problems(loader))
        .hasSize(5)
        .asString()
        .contains("no.Such", "no licence", "Bad:Name", "forgot it");
    assertThatThrownBy(() -> RotationAlgorithms.named("other", loader))
        .hasMessageContaining("no licence");
  }

  @Test
  void aNameClaimedTwiceIsAnErrorThatSparesOtherNames() throws IOException {
    ClassLoader loader = providing(Stub.class, Twin.class, Favourite.class);
    assertThatThrownBy(() -> RotationAlgorithms.named("stub", loader))
        .hasMessageMatching(".*Stub in file:.* and .*Twin in file:.*");
    assertThatThrownBy(() -> RotationAlgorithms.all(loader))
        .isInstanceOf(IllegalStateException.class);
    assertThat(RotationAlgorithms.named("the-favourite", loader)).isInstanceOf(Favourite.class);
  }

  @Test
  void thePropertyOverridesPriority() throws IOException {
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(providing(Stub.class, Favourite.class));
    try {
      assertThat(Rotator.preferred())
          .hasToString("Rotator[the-favourite]")
          .isSameAs(Rotator.preferred());
      System.setProperty("rotakit.algorithm", "stub");
      assertThat(Rotator.preferred().algorithm().name()).isEqualTo("stub");
      System.setProperty("rotakit.algorithm", "nope");
      assertThatThrownBy(Rotator::preferred)
          .hasMessageContaining("rotakit.algorithm")
          .hasMessageContaining("stub");
    } finally {
      System.clearProperty("rotakit.algorithm");
      Thread.currentThread().setContextClassLoader(before);
    }
  }
}
