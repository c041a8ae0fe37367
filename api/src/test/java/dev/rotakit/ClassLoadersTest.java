package dev.rotakit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library sits in a shared loader, and each application brings its own plugin. */
class ClassLoadersTest {
  private static final String SERVICES = "META-INF/services/" + RotationAlgorithm.class.getName();

  @TempDir Path folder;

  private static final class Application extends URLClassLoader {
    int scans;

    Application(URL classes) {
      super(new URL[] {classes}, Rotator.class.getClassLoader());
    }

    void add(URL classes) {
      addURL(classes);
    }

    @Override
    public Enumeration<URL> findResources(String name) throws IOException {
      scans += name.equals(SERVICES) ? 1 : 0;
      return super.findResources(name);
    }

    <T> T call(Callable<T> request) throws Exception {
      ClassLoader before = Thread.currentThread().getContextClassLoader();
      Thread.currentThread().setContextClassLoader(this);
      try {
        return request.call();
      } finally {
        Thread.currentThread().setContextClassLoader(before);
      }
    }

    Supplier<?> task() throws ReflectiveOperationException {
      return (Supplier<?>) loadClass("Task").getConstructor().newInstance();
    }
  }

  private URL compile(String name) throws IOException {
    Path classes = Files.createDirectories(folder.resolve(name));
    Path plugin =
        Files.writeString(
            classes.resolve("P" + name + ".java"),
            """
            public class P%s implements dev.rotakit.RotationAlgorithm {
              public String name() { return "%s"; }
              public void rotate(dev.rotakit.Sequence s, long a, long b, long c) { s.swap(a, b); }
            }
            """
                .formatted(name, name));
    Path task =
        Files.writeString(
            classes.resolve("Task.java"),
            """
            import dev.rotakit.Rotator;
            public class Task implements java.util.function.Supplier<String> {
              public String get() { return Rotator.preferred() + " " + Rotator.named("%s"); }
            }
            """
                .formatted(name));
    String[] args = {
      "-proc:none", "-cp", System.getProperty("java.class.path"), "" + plugin, "" + task
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, args)).isZero();
    Files.createDirectories(classes.resolve(SERVICES).getParent());
    Files.writeString(classes.resolve(SERVICES), "P" + name);
    return classes.toUri().toURL();
  }

  @Test
  void eachApplicationGetsItsOwnPluginFromOneScan() throws Exception {
    Application shop = new Application(compile("shop"));
    Application bank = new Application(compile("bank"));
    for (int i = 0; i < 3; i++) {
      assertThat(shop.call(shop.task()::get)).isEqualTo("Rotator[shop] Rotator[shop]");
      assertThat(bank.call(bank.task()::get)).isEqualTo("Rotator[bank] Rotator[bank]");
      System.gc();
    }
    assertThat(shop.scans).isOne();
    assertThatThrownBy(() -> shop.call(() -> Rotator.named("bank"))).hasMessageEndingWith("shop.");
    assertThatThrownBy(Rotator::preferred).hasMessageContaining("named(\"auto\", loader)");
  }

  @Test
  void aFirstCallOnTheCommonPoolFindsTheCallersPlugin() throws Exception {
    for (String name : new String[] {"shop", "bank"}) {
      Application application = new Application(compile(name));
      for (int i = 0; i < 2; i++) {
        assertThat(
                CompletableFuture.supplyAsync(application.task(), ForkJoinPool.commonPool()).get())
            .isEqualTo("Rotator[%s] Rotator[%s]".formatted(name, name));
      }
      assertThat(application.scans).isOne();
    }
  }

  @Test
  void aJarThatIsAddedLaterIsFound() throws Exception {
    Application shop = new Application(compile("shop"));
    shop.call(Rotator::preferred);
    shop.add(compile("late"));
    assertThat(shop.call(() -> Rotator.named("late"))).hasToString("Rotator[late]");
  }

  @Test
  void anUndeployedApplicationIsCollected() throws Exception {
    WeakReference<ClassLoader> undeployed = deployAndUse();
    for (int i = 0; i < 10 && !undeployed.refersTo(null); i++) {
      System.gc();
    }
    assertThat(undeployed.get()).isNull();
  }

  private WeakReference<ClassLoader> deployAndUse() throws Exception {
    try (Application shop = new Application(compile("shop"))) {
      int[] pair = {1, 2};
      shop.call(Rotator::preferred).rotateLeft(pair, 1);
      assertThat(pair).containsExactly(2, 1);
      return new WeakReference<>(shop);
    }
  }
}
