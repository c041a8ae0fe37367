package dev.rotakit.gate.checkout;

import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.run.Jvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** What the user has chosen for one side, which goes before what its build says. */
public record SideChoice(Optional<Jvm> jdk, List<String> options, Optional<Path> folder) {
  /** For a side that no build describes. A relative folder is taken from this one. */
  public Jvm jvmIn(Path here) {
    return jvm(Launch.PLAIN, here, here);
  }

  Jvm jvm(Launch launch, Path usualFolder, Path here) {
    Path chosen = folder.map(here::resolve).orElse(usualFolder);
    if (folder.isPresent() && !Files.isDirectory(chosen)) {
      throw new BadInput(chosen + " is no folder, so a side cannot run in it");
    }
    return jdk.or(
            () ->
                launch
                    .java()
                    .filter(SideChoice::isOfAnotherJdk)
                    .map(java -> Jvm.at("the build's toolchain", java)))
        .orElse(Jvm.OURS)
        .with(options)
        .hosted(launch.hostOptions(), launch.environment())
        .in(chosen);
  }

  private static boolean isOfAnotherJdk(Path java) {
    try {
      return !Files.isSameFile(java, Jvm.OURS.java());
    } catch (IOException e) {
      return true;
    }
  }
}
