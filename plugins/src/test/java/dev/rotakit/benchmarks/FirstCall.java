package dev.rotakit.benchmarks;

import com.google.common.primitives.Ints;
import dev.rotakit.Rotator;
import dev.rotakit.plugins.Auto;
import java.io.IOException;
import java.net.URISyntaxException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * The first rotations in a JVM that does nothing else. JMH would have loaded most of the JDK's
 * classes that they need.
 */
public final class FirstCall {
  private static final List<String> FORMS = List.of("guava", "of", "preferred", "triple-reverse");
  private static final int JVMS = 21;

  private FirstCall() {}

  /** The argument is the number of calls, or 1. */
  public static void main(String[] args) throws IOException, URISyntaxException {
    String calls = args.length == 0 ? "1" : args[0];
    System.out.println("milliseconds, and the ratio to guava's");
    for (String length : List.of("5", "5000")) {
      List<double[]> rounds = new ArrayList<>();
      for (int round = 0; round < JVMS; round++) {
        double[] nanos = new double[FORMS.size()];
        for (int i = 0; i < nanos.length; i++) {
          List<Class<?>> jars = i == 0 ? List.of(Ints.class) : List.of(Rotator.class, Auto.class);
          nanos[i] = Jvms.run(List.of(), Program.class, jars, FORMS.get(i), length, calls)[0];
        }
        rounds.add(nanos);
      }
      for (int i = 0; i < FORMS.size(); i++) {
        double nanos = Jvms.median(rounds, i);
        System.out.printf(
            Locale.ROOT,
            "%5s ints  %-15s %6.1f  %.2f%n",
            length,
            FORMS.get(i),
            nanos / 1e6,
            nanos / Jvms.median(rounds, 0));
      }
    }
  }

  /**
   * It must use no lambda and join no strings, or it would pay for them before the clock starts.
   */
  static final class Program {
    private Program() {}

    public static void main(String[] args) {
      int[] array = new int[Integer.parseInt(args[1])];
      int distance = array.length * 2 / 5;
      int calls = Integer.parseInt(args[2]);
      long started = System.nanoTime();
      for (int call = 0; call < calls; call++) {
        if (args[0].equals("guava")) {
          WithGuava.rotate(array, distance);
        } else {
          WithRotakit.rotate(args[0], array, distance);
        }
      }
      System.out.println(System.nanoTime() - started);
    }
  }

  /** Apart, since the JVM may load what a class names before it runs that class. */
  static final class WithGuava {
    private WithGuava() {}

    static void rotate(int[] array, int distance) {
      Ints.rotate(array, distance);
    }
  }

  static final class WithRotakit {
    private WithRotakit() {}

    static void rotate(String form, int[] array, int distance) {
      Rotator rotator =
          switch (form) {
            case "of" -> Rotator.of(new Auto());
            case "preferred" -> Rotator.preferred();
            default -> Rotator.named(form);
          };
      rotator.rotateRight(array, distance);
    }
  }
}
