package dev.rotakit;

import java.io.Serializable;
import java.lang.ref.WeakReference;
import java.lang.reflect.Proxy;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Finds the caller's {@link Scope}, and keeps each scope exactly as long as its class loader.
 *
 * <p>A weak map would not do that, since a scope's algorithms refer to their loader. So a scope
 * hangs on a class of that loader, and all that is kept here is weak.
 */
final class Scopes {
  static final Scope OWN = new Scope(Sequence.class.getClassLoader());

  private record Shortcut(WeakReference<ClassLoader> loader, WeakReference<Scope> scope) {}

  /** By the loader's hash. A collision or a race only costs a second look-up. */
  private static final @Nullable Shortcut[] SHORTCUTS = new Shortcut[64];

  private static final ClassValue<AtomicReference<@Nullable Scope>> ANCHORED =
      new ClassValue<>() {
        @Override
        protected AtomicReference<@Nullable Scope> computeValue(Class<?> anchor) {
          return new AtomicReference<>();
        }
      };

  private Scopes() {}

  /** That of the thread's context loader if it can see this library, and else our own. */
  static Scope ofContext() {
    return of(Thread.currentThread().getContextClassLoader());
  }

  /**
   * The context's scope or, if that lacks this algorithm, the nearest caller's that has it. The
   * threads of a shared pool belong to no application, but the code that they run does.
   */
  static Scope providing(String name) {
    Scope context = ofContext();
    if (context.provides(name)) {
      return context;
    }
    Optional<Scope> caller =
        StackWalker.getInstance(
                Set.of(
                    StackWalker.Option.RETAIN_CLASS_REFERENCE,
                    StackWalker.Option.SHOW_HIDDEN_FRAMES))
            .walk(
                frames ->
                    frames
                        .map(frame -> of(frame.getDeclaringClass().getClassLoader()))
                        .distinct()
                        .filter(scope -> scope.provides(name))
                        .findFirst());
    if (caller.isEmpty() && context != OWN) {
      context.rescan(name); // An application's loader may have gained a jar.
    }
    return caller.orElse(context);
  }

  private static Scope of(@Nullable ClassLoader loader) {
    if (loader == null || loader == OWN.loader) {
      return OWN;
    }
    int slot = System.identityHashCode(loader) & (SHORTCUTS.length - 1);
    Shortcut shortcut = SHORTCUTS[slot];
    Scope scope = shortcut != null && shortcut.loader.get() == loader ? shortcut.scope.get() : null;
    if (scope == null) {
      scope = seesThisLibrary(loader) ? anchoredIn(loader) : OWN;
      SHORTCUTS[slot] = new Shortcut(new WeakReference<>(loader), new WeakReference<>(scope));
    }
    return scope;
  }

  /** A proxy class is the one class that any loader can be made to define, and to keep. */
  private static Scope anchoredIn(ClassLoader loader) {
    Object proxy =
        Proxy.newProxyInstance(loader, new Class<?>[] {Serializable.class}, (p, m, args) -> p);
    AtomicReference<@Nullable Scope> holder = ANCHORED.get(proxy.getClass());
    holder.compareAndSet(null, new Scope(loader));
    return Objects.requireNonNull(holder.get());
  }

  private static boolean seesThisLibrary(ClassLoader loader) {
    try {
      return Class.forName(Sequence.class.getName(), false, loader) == Sequence.class;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
