package dev.rotakit.gate.rotations.loading;

import com.google.common.collect.Comparators;
import com.google.common.collect.Sets;
import dev.rotakit.gate.code.BuildFiles;
import dev.rotakit.gate.code.Differences;
import dev.rotakit.gate.code.JdkUse;
import dev.rotakit.gate.code.MethodCode;
import dev.rotakit.gate.code.Reach;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Tells whether all that an algorithm can reach is the same in two builds: the classes that its
 * provider and the API name, and those that they name. In doubt, the answer is no.
 *
 * <pre>
 * if one of those classes              then
 * looks anything up by name            every file of the builds must be the same
 * may read files, or do anything else  nothing is known
 * has static state                     every other provider that reaches it must be the same too
 * </pre>
 */
public final class ReachableCode implements AutoCloseable {
  private static final List<String> ENTRY_POINTS =
      List.of("dev/rotakit/Rotator", "dev/rotakit/RotationAlgorithms", "dev/rotakit/Moves");

  /** The API's own look-ups and caches only find the provider, which is where we start. */
  private static final Pattern API = Pattern.compile("dev/rotakit/(internal/)?[^/]+");

  private static final Pattern FINDS_PROVIDERS =
      Pattern.compile("dev\\.rotakit\\.(RotationAlgorithms\\..*|Rotator\\.(named|preferred))");

  /** What some classes reach in either build. Its look-ups and state are those outside the API. */
  private record Reached(
      boolean changed, boolean looksUp, boolean readsFiles, Set<String> withState) {}

  private final Build before;
  private final Build after;
  private final BuildFiles old;
  private final BuildFiles now;
  private final Differences differences;

  public ReachableCode(Build before, Build after) {
    this.before = before;
    this.after = after;
    old = new BuildFiles(before.classPath());
    now = new BuildFiles(after.classPath());
    differences = Differences.between(old, now);
  }

  public Differences differences() {
    return differences;
  }

  /** For a contender that is these providers, or that {@code choosesByName} among them. */
  public boolean isIdentical(List<String> providers, boolean choosesByName) {
    try {
      // A factory may have set the algorithm up.
      Set<String> factories = after.moduleOnlyProviders();
      Reached mine = reachedFrom(Stream.concat(providers.stream(), factories.stream()).toList());
      if (mine.changed || !factories.equals(before.moduleOnlyProviders()) || mine.readsFiles) {
        return false;
      }
      if (choosesByName || mine.looksUp) {
        return differences.isEmpty() && !reachedFrom(after.allProviderClasses()).readsFiles;
      }
      return mine.withState.isEmpty() || noOtherProviderChanges(mine.withState);
    } catch (RuntimeException e) {
      return false; // Such as a class file that is newer than our reader.
    }
  }

  /** A service loader creates every provider, in the order of their lists. */
  private boolean noOtherProviderChanges(Set<String> state) {
    boolean sameList =
        List.copyOf(before.allProviderClasses()).equals(List.copyOf(after.allProviderClasses()));
    for (String provider : Sets.union(before.allProviderClasses(), after.allProviderClasses())) {
      Reached theirs = reachedFrom(List.of(provider));
      if (theirs.readsFiles
          || (theirs.looksUp && !differences.isEmpty())
          || ((theirs.changed || !sameList) && !Collections.disjoint(theirs.withState, state))) {
        return false;
      }
    }
    return true;
  }

  private Reached reachedFrom(Collection<String> providers) {
    List<String> own = providers.stream().map(name -> name.replace('.', '/')).toList();
    List<String> roots = Stream.concat(ENTRY_POINTS.stream(), own.stream()).toList();
    List<Reach> both = List.of(Reach.ofWholeClasses(old, roots), Reach.ofWholeClasses(now, roots));
    Predicate<String> counts = name -> own.contains(name) || !API.matcher(name).matches();
    List<MethodCode> methods = new ArrayList<>();
    JdkUse use = JdkUse.PLAIN;
    for (Reach reach : both) {
      for (MethodCode method : reach.methods()) {
        if (counts.test(method.name().owner())) {
          methods.add(method);
          use = Comparators.max(use, reach.useIn(method));
        }
      }
    }
    return new Reached(
        both.stream().anyMatch(reach -> reach.firstOf(differences).isPresent()),
        use != JdkUse.PLAIN
            || methods.stream()
                .flatMap(
                    method -> Stream.concat(method.calls().stream(), method.handles().stream()))
                .anyMatch(call -> FINDS_PROVIDERS.matcher(call.toString()).matches()),
        use.isAtLeast(JdkUse.FILES),
        both.stream().flatMap(Reach::withState).filter(counts).collect(Collectors.toSet()));
  }

  @Override
  public void close() {
    old.close();
    now.close();
  }
}
