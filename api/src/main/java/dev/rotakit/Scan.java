package dev.rotakit;

import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * Fills a {@link Catalog} from {@link ServiceLoader}.
 *
 * <p>A provider may look up another while it is being created, as a decorator does. A new scan for
 * that would create it again, without end. So its look-up carries on the scan that is under way.
 */
final class Scan {
  /** An iterator that cannot read its service files fails for ever without advancing. */
  private static final int MAX_PROBLEMS = 100;

  private static final int DEEPEST_CAUSE = 10;

  /** Null between scans, so that a pooled thread keeps no loader alive. */
  private static final ThreadLocal<@Nullable Map<ClassLoader, Scan>> UNDER_WAY =
      new ThreadLocal<>();

  private final Catalog catalog = new Catalog();
  private final Iterator<RotationAlgorithm> providers;

  private final @Nullable Scan earlier;
  private int created;
  private int failures;
  private boolean missedALookUp;

  private Scan(ClassLoader loader, @Nullable Scan earlier) {
    this.providers = ServiceLoader.load(RotationAlgorithm.class, loader).iterator();
    this.earlier = earlier;
  }

  /** Whether this thread is inside a provider that is being created. */
  static boolean isUnderWay() {
    return UNDER_WAY.get() != null;
  }

  /**
   * All that the loader provides. A provider that is being created gets only as many of the others
   * as it takes to find the one that it wants.
   */
  static Catalog of(ClassLoader loader, String wanted) {
    Map<ClassLoader, Scan> outer = UNDER_WAY.get();
    Scan scan = outer == null ? null : outer.get(loader);
    if (scan != null) {
      return scan.lookUp(wanted);
    }
    Map<ClassLoader, Scan> all = new HashMap<>(outer == null ? Map.of() : outer);
    UNDER_WAY.set(all);
    try {
      // A provider that wanted one whose own creation had not ended can have it in the next pass.
      do {
        scan = new Scan(loader, scan);
        all.put(loader, scan);
        scan.createUntil("");
      } while (scan.missedALookUp && scan.gained());
      return scan.catalog;
    } finally {
      UNDER_WAY.set(outer);
    }
  }

  private boolean gained() {
    return earlier == null || created > earlier.created;
  }

  private Catalog lookUp(String name) {
    if (earlier != null && earlier.catalog.has(name)) {
      return earlier.catalog;
    }
    createUntil(name);
    missedALookUp |= !name.isEmpty() && !catalog.has(name);
    return catalog;
  }

  private void createUntil(String name) {
    while (failures < MAX_PROBLEMS && !catalog.has(name)) {
      try {
        if (!providers.hasNext()) {
          return;
        }
        catalog.add(providers.next());
        created++;
      } catch (ServiceConfigurationError | LinkageError e) {
        failures++;
        catalog.addProblem(withCauses(e));
      }
    }
  }

  /** What a static initialiser threw lies two deep. */
  private static String withCauses(Throwable thrown) {
    StringBuilder text = new StringBuilder(thrown.toString());
    Throwable cause = thrown.getCause();
    for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
      text.append(": ").append(cause);
      cause = cause.getCause();
    }
    return text.toString();
  }
}
