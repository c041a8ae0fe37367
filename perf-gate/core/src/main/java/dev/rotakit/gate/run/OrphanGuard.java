package dev.rotakit.gate.run;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.Optional;

/** Ends a program that cannot watch for our end itself, such as a build, if we are killed. */
public final class OrphanGuard {
  private OrphanGuard() {}

  /** To be closed once the program has ended. */
  public static ChildJvm over(Process program) {
    return new ChildJvm(
        List.of(), OrphanGuard.class, List.of(Long.toString(program.pid())), Writer.nullWriter());
  }

  /** The argument is the program's process. Our input ends when the parent does. */
  public static void main(String[] args) throws IOException {
    Optional<ProcessHandle> program = ProcessHandle.of(Long.parseLong(args[0]));
    System.in.transferTo(OutputStream.nullOutputStream());
    program.ifPresent(
        root -> {
          List<ProcessHandle> started = root.descendants().toList();
          root.destroyForcibly();
          started.forEach(ProcessHandle::destroyForcibly);
        });
  }
}
