package dev.rotakit.gate.rotation.loading;

import com.google.common.collect.Sets;
import dev.rotakit.gate.run.ClassPaths;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether all that an algorithm can reach is the same in two builds: the classes that its
 * provider and the API name, and those that they name. In doubt, the answer is no.
 *
 * <pre>
 * if one of those classes              then
 * looks anything up by name            every file of the builds must be the same
 * can read files, or is native         nothing is known
 * has static state                     every other provider that reaches it must be the same too
 * </pre>
 */
public final class ReachableCode implements AutoCloseable {
  private static final List<String> ENTRY_POINTS =
      List.of("dev/rotakit/Rotator", "dev/rotakit/RotationAlgorithms", "dev/rotakit/Moves");

  /** The API's own look-ups and caches only find the provider, which is where we start. */
  private static final Pattern API = Pattern.compile("dev/rotakit/(internal/)?[^/]+");

  /** What some classes reach, outside the API. */
  private record Reached(boolean changed, ClassReferences.LookUps lookUps, Set<String> withState) {}

  private final Build before;
  private final Build after;
  private final Classes old;
  private final Classes now;
  private @Nullable Boolean sameFiles;

  public ReachableCode(Build before, Build after) {
    this.before = before;
    this.after = after;
    this.old = new Classes(PluginLoader.isolated(before), new HashMap<>());
    this.now = new Classes(PluginLoader.isolated(after), new HashMap<>());
  }

  /** For a contender that is these providers, or that {@code choosesByName} among them. */
  public boolean isIdentical(List<String> providers, boolean choosesByName) {
    try {
      // A factory may have set the algorithm up.
      Set<String> factories = after.moduleOnlyProviders();
      Reached mine = reachedFrom(Stream.concat(providers.stream(), factories.stream()).toList());
      if (mine.changed
          || !factories.equals(before.moduleOnlyProviders())
          || mine.lookUps == ClassReferences.LookUps.ANYWHERE) {
        return false;
      }
      if (choosesByName || mine.lookUps == ClassReferences.LookUps.IN_THE_BUILD) {
        return hasSameFiles()
            && reachedFrom(after.allProviderClasses()).lookUps != ClassReferences.LookUps.ANYWHERE;
      }
      return mine.withState.isEmpty() || noOtherProviderChanges(mine.withState);
    } catch (IOException | RuntimeException e) {
      return false; // Such as a class file that is newer than our reader.
    }
  }

  /** A service loader creates every provider, in the order of their lists. */
  private boolean noOtherProviderChanges(Set<String> state) throws IOException {
    boolean sameList =
        List.copyOf(before.allProviderClasses()).equals(List.copyOf(after.allProviderClasses()));
    for (String provider : Sets.union(before.allProviderClasses(), after.allProviderClasses())) {
      Reached theirs = reachedFrom(List.of(provider));
      boolean byName = theirs.lookUps != ClassReferences.LookUps.NONE;
      if (theirs.lookUps == ClassReferences.LookUps.ANYWHERE
          || (byName && !hasSameFiles())
          || ((theirs.changed || !sameList) && !Collections.disjoint(theirs.withState, state))) {
        return false;
      }
    }
    return true;
  }

  private boolean hasSameFiles() throws IOException {
    if (sameFiles == null) {
      sameFiles = ClassPaths.areTheSame(before.classPath(), after.classPath());
    }
    return sameFiles;
  }

  /** In either build. */
  private Reached reachedFrom(Collection<String> providers) {
    List<String> roots = providers.stream().map(name -> name.replace('.', '/')).toList();
    Set<String> seen = new HashSet<>(ENTRY_POINTS);
    seen.addAll(roots);
    Queue<String> pending = new ArrayDeque<>(seen);
    boolean changed = false;
    Set<ClassReferences.LookUps> lookUps = EnumSet.of(ClassReferences.LookUps.NONE);
    Set<String> withState = new HashSet<>();
    while (!pending.isEmpty()) {
      String name = pending.remove();
      changed |= !old.read(name).equals(now.read(name));
      for (ClassReferences found :
          Stream.concat(old.read(name).stream(), now.read(name).stream()).toList()) {
        if (roots.contains(name) || !API.matcher(name).matches()) {
          lookUps.add(found.lookUps());
          if (found.hasState()) {
            withState.add(name);
          }
        }
        found.classes().stream().filter(seen::add).forEach(pending::add);
      }
    }
    return new Reached(changed, Collections.max(lookUps), withState);
  }

  @Override
  public void close() {
    try {
      old.loader.close();
      now.loader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Those of one build, each read once. */
  private record Classes(URLClassLoader loader, Map<String, Optional<ClassReferences>> known) {
    /** Empty for a class that the build lacks, as it does the JDK's. */
    Optional<ClassReferences> read(String name) {
      return known.computeIfAbsent(name + ".class", this::parse);
    }

    private Optional<ClassReferences> parse(String file) {
      if (loader.findResource(file) == null) {
        return Optional.empty();
      }
      try (InputStream in = loader.getResourceAsStream(file)) {
        return Optional.of(ClassReferences.in(in.readAllBytes()));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
