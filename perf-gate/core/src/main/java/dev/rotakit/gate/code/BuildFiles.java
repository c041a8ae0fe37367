package dev.rotakit.gate.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Comparators;
import com.google.common.collect.ListMultimap;
import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.io.MoreFiles;
import dev.rotakit.gate.io.BadInput;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** The classes and resources of one class path, as a class loader would find them. */
public final class BuildFiles implements AutoCloseable {
  static final String CLASS = ".class";

  /** One file of one entry of the class path. */
  interface Copy {
    Path root();

    byte[] bytes() throws IOException;

    long size() throws IOException;

    /** The same for the same bytes. A jar knows it without being read. */
    String checksum() throws IOException;
  }

  private record InAFolder(Path root, Path file) implements Copy {
    @Override
    public byte[] bytes() throws IOException {
      return Files.readAllBytes(file);
    }

    @Override
    public long size() throws IOException {
      return Files.size(file);
    }

    @Override
    public String checksum() throws IOException {
      return size() + ":" + MoreFiles.asByteSource(file).hash(Hashing.crc32()).padToLong();
    }
  }

  private record InAJar(Path root, JarFile jar, JarEntry entry) implements Copy {
    @Override
    public byte[] bytes() throws IOException {
      try (InputStream in = jar.getInputStream(entry)) {
        return in.readAllBytes();
      }
    }

    @Override
    public long size() {
      return entry.getSize();
    }

    @Override
    public String checksum() {
      return size() + ":" + entry.getCrc();
    }
  }

  private final ListMultimap<String, Copy> copies = ArrayListMultimap.create();
  private final Set<Path> roots = new HashSet<>();
  private final List<JarFile> jars = new ArrayList<>();
  private final Map<String, Optional<ClassCode>> parsed = new ConcurrentHashMap<>();
  private final Map<MethodName, JdkUse> uses = new ConcurrentHashMap<>();
  private final Runtime.Version release;

  /** A file that is no jar counts as one resource. */
  public BuildFiles(List<Path> classPath) {
    this(classPath, Runtime.version().feature());
  }

  /** As that release of Java would find them in a multi-release jar. */
  public BuildFiles(List<Path> classPath, int release) {
    this.release = Runtime.Version.parse(Integer.toString(release));
    classPath.forEach(this::add);
  }

  private void add(Path root) {
    if (!Files.exists(root) || !roots.add(root)) {
      return;
    }
    try {
      if (Files.isDirectory(root)) {
        addFolder(root);
      } else {
        addJar(root);
      }
    } catch (IOException e) {
      copies.put(String.valueOf(root.getFileName()), new InAFolder(root, root));
    }
  }

  private void addFolder(Path root) throws IOException {
    Files.walkFileTree(
        root,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            return attributes.isRegularFile() ? put(file) : FileVisitResult.CONTINUE;
          }

          /** It cannot be read later either, and so differs. */
          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            return put(file);
          }

          private FileVisitResult put(Path file) {
            copies.put(
                root.relativize(file).toString().replace(File.separatorChar, '/'),
                new InAFolder(root, file));
            return FileVisitResult.CONTINUE;
          }
        });
  }

  private void addJar(Path root) throws IOException {
    JarFile jar = new JarFile(root.toFile(), false, JarFile.OPEN_READ, release);
    jars.add(jar);
    // The classes for other releases of Java count as resources, since a fork may run on one.
    Stream<JarEntry> otherReleases =
        jar.stream()
            .filter(
                entry -> jar.isMultiRelease() && entry.getName().startsWith("META-INF/versions/"));
    Stream.concat(jar.versionedStream(), otherReleases)
        .filter(entry -> !entry.isDirectory())
        .forEach(entry -> copies.put(entry.getName(), new InAJar(root, jar, entry)));
    Manifest manifest = jar.getManifest();
    String more =
        manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
    for (String url : Splitter.on(' ').omitEmptyStrings().split(Strings.nullToEmpty(more))) {
      String path = URLDecoder.decode(url.replaceFirst("^file:", "").replace("+", "%2B"), UTF_8);
      add(root.resolveSibling(path).normalize());
    }
  }

  static boolean isClass(String file) {
    return file.endsWith(CLASS)
        && !file.startsWith("META-INF/")
        && !file.equals("module-info.class");
  }

  /** With slashes. */
  public Set<String> names() {
    return copies.keySet();
  }

  /** Only the first copy of a class is ever loaded, but every copy of a resource can be read. */
  List<Copy> copiesOf(String file) {
    List<Copy> all = copies.get(file);
    return isClass(file) && all.size() > 1 ? all.subList(0, 1) : all;
  }

  /** By its name with slashes. Empty for one that the build lacks, as it does the JDK's. */
  public Optional<byte[]> classFile(String name) {
    return copiesOf(name + CLASS).stream().findFirst().map(BuildFiles::read);
  }

  /** The jar or folder from which that class is loaded. */
  public Optional<Path> entryWith(String name) {
    return copiesOf(name + CLASS).stream().findFirst().map(Copy::root);
  }

  /** Those of all its copies that are not blank, without comments. */
  public List<String> lines(String resource) {
    return copiesOf(resource).stream()
        .flatMap(copy -> new String(read(copy), UTF_8).lines())
        .map(line -> line.replaceAll("#.*", "").strip())
        .filter(line -> !line.isEmpty())
        .toList();
  }

  Optional<ClassCode> code(String name) {
    return parsed.computeIfAbsent(name, unused -> classFile(name).map(ClassCode::of));
  }

  /** A class of the build may have inherited the method from one of the JDK's. */
  JdkUse useOf(MethodName call) {
    JdkUse known = uses.get(call);
    if (known == null) {
      known =
          call.descriptor().isEmpty()
              ? JdkUse.PLAIN
              : code(call.owner()).map(type -> useOf(call, type)).orElseGet(() -> JdkUse.of(call));
      uses.put(call, known);
    }
    return known;
  }

  private JdkUse useOf(MethodName call, ClassCode type) {
    MethodCode own = type.methods().get(call.signature());
    if (own != null) {
      return own.isNative() ? JdkUse.ANYTHING : JdkUse.PLAIN;
    }
    return type.supertypes().stream()
        .filter(
            name ->
                JdkTypes.overridable(name).map(all -> all.contains(call.signature())).orElse(true))
        .map(name -> useOf(new MethodName(name, call.name(), call.descriptor())))
        .reduce(JdkUse.PLAIN, Comparators::max);
  }

  private static byte[] read(Copy copy) {
    try {
      return copy.bytes();
    } catch (IOException e) {
      throw BadInput.of(copy.root(), e);
    }
  }

  /** Changes with any file, and not with where the build is. */
  public String digest() {
    Hasher all = Hashing.sha256().newHasher();
    for (String name : new TreeSet<>(names())) {
      for (Copy copy : copiesOf(name)) {
        try {
          all.putUnencodedChars(name + " " + BuildStamps.withoutStamps(name, copy) + "\n");
        } catch (IOException e) {
          // No benchmark can read it either.
        }
      }
    }
    return all.hash().toString();
  }

  @Override
  public void close() {
    for (JarFile jar : jars) {
      try {
        jar.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
