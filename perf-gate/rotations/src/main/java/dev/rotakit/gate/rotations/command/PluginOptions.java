package dev.rotakit.gate.rotations.command;

import dev.rotakit.gate.command.ForkOptions;
import dev.rotakit.gate.command.JvmOptions;
import picocli.CommandLine.Mixin;

/** With {@code --jvm-args}, for a command that does not get it from {@link ForkOptions}. */
public final class PluginOptions extends PluginPaths {
  @Mixin JvmOptions jvm;
}
