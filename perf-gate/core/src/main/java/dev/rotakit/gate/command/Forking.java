package dev.rotakit.gate.command;

/** Marks a command whose plugins do their work in forks. */
public interface Forking {
  /** If it does not, the JVM options are for its forks alone, which may run on another JDK. */
  default boolean loadsPlugins() {
    return true;
  }
}
