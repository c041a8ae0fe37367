package dev.rotakit.tck;

import dev.rotakit.Rotator;
import java.net.URL;
import java.util.HashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Rule 16, as the context loader of each call. {@link Rotator#preferred()} asks that loader for a
 * profile, and so gives itself away with no change to the state of the JVM.
 */
final class SelectionCheck extends ClassLoader {
  private static final String PROFILE = "META-INF/rotakit/profile.properties";

  private final Findings findings;

  SelectionCheck(ClassLoader application, Findings findings) {
    super(application);
    this.findings = findings;
  }

  /** The plugin's constructor and static initialisers ran before the kit could watch. */
  static void runOnAFreshCopy(Subject subject) {
    try {
      subject.ask(
          "a new instance",
          () -> FreshLoader.instantiate(subject.algorithm().getClass(), new HashMap<>()));
    } catch (Violation e) {
      // A break of this rule is recorded by now. A class need not be able to load twice.
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    if (name.equals(PROFILE)) {
      Stream.of(new Throwable().getStackTrace())
          .dropWhile(frame -> !isPreferred(frame))
          .skip(1)
          .findFirst()
          .ifPresent(this::refuse);
    }
    return super.getResource(name);
  }

  private static boolean isPreferred(StackTraceElement frame) {
    return frame.getClassName().equals(Rotator.class.getName())
        && frame.getMethodName().equals("preferred");
  }

  private void refuse(StackTraceElement caller) {
    Violation found =
        new Violation(
            Rule.SELECTION,
            "the call at " + caller,
            "an algorithm chosen by name, as in Rotator.named(\"auto\")",
            "Rotator.preferred(), which is this plugin in an application that selects it, so that it would call itself for ever");
    findings.add(found); // The plugin may catch it.
    throw found;
  }
}
