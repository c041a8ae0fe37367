package dev.rotakit.gate.run;

import java.io.IOException;

/** JMH's own command line, in a JVM that ends with its parent. */
public final class JmhMain {
  private JmhMain() {}

  public static void main(String[] args) throws IOException {
    ParentWatch.haltWithParent();
    org.openjdk.jmh.Main.main(args);
    System.exit(0);
  }
}
