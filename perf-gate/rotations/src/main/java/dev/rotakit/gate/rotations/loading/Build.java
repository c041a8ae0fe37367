package dev.rotakit.gate.rotations.loading;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import dev.rotakit.RotationAlgorithm;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.run.ClassPaths;
import java.io.File;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Jars or class folders that hold one version of some plugins. Empty means our own. */
public record Build(List<Path> paths) implements Serializable {
  public static final Build BUILT_IN = new Build(List.of());

  /**
   * Tells our JMH benchmark its build. It is no system property, since {@code -jvmArgs} would drop
   * that.
   */
  private static final String VARIABLE = "ROTAKIT_JMH_PLUGINS";

  public static final String SERVICE_FILE =
      "META-INF/services/" + RotationAlgorithm.class.getName();

  /** Each text is one path, or several as on a class path. */
  public static Build parse(List<String> texts) {
    return checked(
        texts.stream()
            .flatMap(text -> text.isEmpty() ? Stream.of(Path.of("")) : split(text).stream())
            .toList());
  }

  private static List<Path> split(String classPath) {
    return Splitter.on(File.pathSeparator)
        .omitEmptyStrings()
        .splitToStream(classPath)
        .map(Path::of)
        .toList();
  }

  /** Refuses paths that are missing or not jars, and a build that lists no provider. */
  public static Build checked(List<Path> paths) {
    Build build = new Build(paths.stream().map(ClassPaths::checked).distinct().toList());
    if (!paths.isEmpty()
        && !build.contains(SERVICE_FILE)
        && build.moduleOnlyProviders().isEmpty()) {
      throw new BadInput(
          build
              + " has no provider: list the plugin's class in "
              + SERVICE_FILE
              + ", or in the provides clause of its module");
    }
    return build;
  }

  /** A path cannot be serialised. */
  private record Serialised(List<URI> paths) implements Serializable {
    private Object readResolve() {
      return new Build(paths.stream().map(Path::of).toList());
    }
  }

  private Object writeReplace() {
    return new Serialised(paths.stream().map(Path::toUri).toList());
  }

  /**
   * A build that brings its own API, as an earlier rotakit.jar does, runs on that API, so that a
   * slowdown there is measured too. Any other runs on ours.
   */
  public List<Path> classPath() {
    List<Path> all = new ArrayList<>(paths);
    if (!contains("dev/rotakit/Rotator.class")) {
      Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
          .map(Path::of)
          .forEach(all::add);
    }
    return all;
  }

  public Map<String, String> asEnvironment() {
    return Map.of(
        VARIABLE,
        paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
  }

  public static Build fromEnvironment() {
    return new Build(split(System.getenv().getOrDefault(VARIABLE, "")));
  }

  public URL[] urls() {
    return ClassPaths.urls(paths);
  }

  public boolean contains(String resource) {
    try (URLClassLoader loader = new URLClassLoader(urls(), null)) {
      return loader.findResource(resource) != null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The classes that this build's own service files and modules list. */
  public Set<String> providerClasses() {
    return Sets.union(listedProviders(), moduleOnlyProviders());
  }

  /** With those of the built-ins, if it runs beside them. */
  Set<String> allProviderClasses() {
    return Sets.union(new Build(classPath()).listedProviders(), moduleOnlyProviders());
  }

  /** Such a class may be a factory, and so not the class of its algorithm. */
  public Set<String> moduleOnlyProviders() {
    Set<String> names = new LinkedHashSet<>();
    for (Path path : paths) {
      try (URLClassLoader loader = new URLClassLoader(ClassPaths.urls(List.of(path)), null)) {
        URL file = loader.findResource("module-info.class");
        if (file != null) {
          ModuleDescriptor.read(ByteBuffer.wrap(ClassPaths.read(file))).provides().stream()
              .filter(provides -> provides.service().equals(RotationAlgorithm.class.getName()))
              .forEach(provides -> names.addAll(provides.providers()));
        }
      } catch (IOException e) {
        throw BadInput.of(path, e);
      } catch (InvalidModuleDescriptorException e) {
        // A class path would ignore it too, unless nothing else says what the jar provides.
        if (!contains(SERVICE_FILE)) {
          throw new BadInput(path + ": cannot read module-info.class: " + e.getMessage(), e);
        }
      }
    }
    names.removeAll(listedProviders());
    return names;
  }

  private Set<String> listedProviders() {
    Set<String> names = new LinkedHashSet<>();
    try (URLClassLoader loader = new URLClassLoader(urls(), null)) {
      for (URL file : Collections.list(loader.findResources(SERVICE_FILE))) {
        new String(ClassPaths.read(file), UTF_8)
            .lines()
            .map(line -> line.replaceAll("#.*", "").strip())
            .filter(line -> !line.isEmpty())
            .forEach(names::add);
      }
    } catch (IOException e) {
      throw new BadInput(this + ": " + e.getMessage(), e);
    }
    return names;
  }

  @Override
  public String toString() {
    return paths.isEmpty()
        ? "the built-ins"
        : paths.stream().map(Path::toString).collect(Collectors.joining(", "));
  }
}
