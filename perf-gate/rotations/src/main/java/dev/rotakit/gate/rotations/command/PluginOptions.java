package dev.rotakit.gate.rotations.command;

import dev.rotakit.gate.command.ForkOptions;
import dev.rotakit.gate.command.JvmOptions;
import picocli.CommandLine.Mixin;

/** For a command that has no forks, and so no {@link ForkOptions} to give the JVM's. */
public final class PluginOptions extends PluginPaths {
  @Mixin JvmOptions jvm;
}
