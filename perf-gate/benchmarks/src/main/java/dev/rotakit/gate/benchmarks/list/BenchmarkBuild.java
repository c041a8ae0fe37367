package dev.rotakit.gate.benchmarks.list;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.run.ClassPaths;
import dev.rotakit.gate.run.Jvm;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.BenchmarkListEntry;
import org.openjdk.jmh.runner.options.Options;

/**
 * The class path of one build of some JMH benchmarks, with its own JMH.
 *
 * @param settings JMH's options from the build tool, each with its value. They count as annotations
 *     do.
 */
public record BenchmarkBuild(List<Path> classPath, Jvm jvm, List<List<String>> settings) {
  public static final String LIST = "META-INF/BenchmarkList";
  private static final Pattern VERSION = Pattern.compile("1\\.(\\d{1,4})(\\D.*)?");
  private static final int OLDEST_JMH = 21;
  private static final int NEWEST_JMH = 37;

  /** A class file's major version is this much above its Java release. */
  private static final int CLASS_FILE_OFFSET = 44;

  public BenchmarkBuild(List<Path> classPath) {
    this(classPath, Jvm.OURS, List.of());
  }

  /** This program's class path, which has our own benchmarks. */
  public static BenchmarkBuild ours() {
    return new BenchmarkBuild(
        TypedClassPath.parse("java.class.path", List.of(System.getProperty("java.class.path")))
            .entries());
  }

  /** Refuses a build that cannot run. */
  public List<ListedBenchmark> benchmarks(JmhArgs typed, Consumer<String> warn) {
    JmhArgs args = typed.over(settings);
    JmhArgs ofTheBuild = JmhArgs.NONE.over(settings);
    try (URLClassLoader files = new URLClassLoader(ClassPaths.urls(classPath), null)) {
      if (files.findResource(LIST) == null) {
        throw new BadInput(
            this
                + " has no "
                + LIST
                + ", which JMH's annotation processor writes. Pass the benchmarks' own jar, and compile it with jmh-generator-annprocess among the annotation processor paths; JDK 23 and later run no processor unless told to");
      }
      requireKnownJmh(files, warn);
      List<ListedBenchmark> benchmarks = new ArrayList<>();
      for (BenchmarkListEntry entry : entries()) {
        if (args.selects(entry.getUsername())) {
          benchmarks.addAll(
              ListedBenchmark.allOf(
                  entry, generatedClass(files, entry, args), args, ofTheBuild, jvm.hostOptions()));
        }
      }
      return benchmarks;
    } catch (IOException e) {
      throw new BadInput(this + ": " + e.getMessage(), e);
    }
  }

  /** The JVM options that its build gives, which may hold passwords from the user's settings. */
  public Stream<String> jvmOptions() {
    Options options = JmhArgs.NONE.over(settings).options();
    return Stream.concat(
        jvm.hostOptions().stream(),
        Stream.of(options.getJvmArgsPrepend(), options.getJvmArgs(), options.getJvmArgsAppend())
            .flatMap(part -> part.orElse(List.of()).stream()));
  }

  /** Those of all its lists. */
  public List<BenchmarkListEntry> entries() {
    try (URLClassLoader files = new URLClassLoader(ClassPaths.urls(classPath), null)) {
      List<BenchmarkListEntry> entries = new ArrayList<>();
      for (URL list : Collections.list(files.findResources(LIST))) {
        new String(ClassPaths.read(list), UTF_8)
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .forEach(line -> entries.add(ListLine.read(line)));
      }
      return entries;
    } catch (IOException e) {
      throw new BadInput(this + ": " + e.getMessage(), e);
    } catch (RuntimeException e) {
      throw new BadInput(
          this
              + ": "
              + LIST
              + " is damaged, or is from a JMH that is not supported; rebuild the benchmarks from clean, with JMH 1.%s to 1.%s"
                  .formatted(OLDEST_JMH, NEWEST_JMH),
          e);
    }
  }

  private void requireKnownJmh(URLClassLoader files, Consumer<String> warn) throws IOException {
    if (files.findResource("org/openjdk/jmh/runner/Runner.class") == null) {
      throw new BadInput(
          this
              + " has benchmarks but no JMH. Pass the shaded jar, or add jmh-core and its dependencies to this class path");
    }
    URL file = files.findResource("jmh.properties");
    if (file == null) {
      return; // Some shaded jars drop it. A JMH that is too old then fails in its first fork.
    }
    Properties properties = new Properties();
    properties.load(new ByteArrayInputStream(ClassPaths.read(file)));
    String version = properties.getProperty("jmh.version", "").strip();
    Matcher form = VERSION.matcher(version);
    String known =
        "%s has JMH %s, and 1.%s to 1.%s are supported"
            .formatted(this, version, OLDEST_JMH, NEWEST_JMH);
    if (!form.matches() || Integer.parseInt(form.group(1)) < OLDEST_JMH) {
      throw new BadInput(
          known + ". Build it with one of those, or run JMH yourself and use compare");
    }
    if (Integer.parseInt(form.group(1)) > NEWEST_JMH) {
      warn.accept(known);
    }
  }

  /** Refuses one that could not be loaded. */
  private GeneratedClass generatedClass(
      URLClassLoader files, BenchmarkListEntry entry, JmhArgs args) throws IOException {
    String generated =
        entry.generatedTarget().substring(0, entry.generatedTarget().lastIndexOf('.'));
    URL file = files.findResource(generated.replace('.', '/') + ".class");
    if (file == null) {
      throw new BadInput(
          this
              + " lists "
              + entry.getUsername()
              + " but lacks its class "
              + generated
              + ". Add JMH's generated classes to this class path, or rebuild from clean");
    }
    byte[] bytes = ClassPaths.read(file);
    int release = releaseOf(bytes);
    boolean hasOwnJvm = args.options().getJvm().hasValue() || entry.getJvm().hasValue();
    if (hasOwnJvm && !jvm.isOfOurJdk()) {
      throw new BadInput(
          entry.getUsername()
              + " has a JVM of its own, from @Fork or -jvm, so a side cannot be given another");
    }
    if (release > jvm.release() && !hasOwnJvm) {
      throw new BadInput(
          "%s is compiled for Java %s, and would run on Java %s. Point %s at JDK %s or later, or compile with a lower --release"
              .formatted(
                  this,
                  release,
                  jvm.release(),
                  jvm.isOfOurJdk() ? "JAVA_HOME" : "--baseline-jvm and --candidate-jvm",
                  release));
    }
    try {
      return new GeneratedClass(bytes);
    } catch (RuntimeException e) {
      throw new BadInput(this + ": the class " + generated + " is damaged; rebuild from clean", e);
    }
  }

  /** The oldest Java that can load it. */
  public static int releaseOf(byte[] classFile) {
    return classFile.length < 8 ? 0 : ByteBuffer.wrap(classFile).getShort(6) - CLASS_FILE_OFFSET;
  }

  /** The first that the class path has, by a name with slashes. */
  public Optional<byte[]> classFile(String name) throws IOException {
    try (URLClassLoader files = new URLClassLoader(ClassPaths.urls(classPath), null)) {
      URL file = files.findResource(name + ".class");
      return file == null ? Optional.empty() : Optional.of(ClassPaths.read(file));
    }
  }

  /** As {@code java -cp} takes it. */
  public String joined() {
    return classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  @Override
  public String toString() {
    return classPath.get(0)
        + (classPath.size() == 1 ? "" : " (with " + (classPath.size() - 1) + " more)");
  }
}
