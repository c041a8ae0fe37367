package dev.rotakit.gate.checkout;

import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A git repository for a test. */
public record Repository(Path root) {
  public static Repository in(Path folder) throws IOException {
    Repository made = new Repository(Files.createDirectories(folder).toRealPath());
    made.git("init", "--quiet", "--initial-branch=main");
    return made;
  }

  public String git(String... words) {
    List<String> start =
        List.of(
            "git",
            "-c",
            "user.name=Test",
            "-c",
            "user.email=test@example.com",
            "-c",
            "commit.gpgSign=false",
            "-c",
            "protocol.file.allow=always");
    return new Program(root, Stream.concat(start.stream(), Stream.of(words)).toList())
        .run()
        .orRefuse("git")
        .strip();
  }

  public Repository write(String name, String text) throws IOException {
    MoreFiles.createParentDirectories(root.resolve(name));
    Files.writeString(root.resolve(name), text);
    return this;
  }

  /** Returns its id. */
  public String commit(String subject) {
    git("add", "--all");
    git("commit", "--quiet", "--allow-empty", "-m", subject);
    return git("rev-parse", "HEAD");
  }

  /** Of every file, those of git too. */
  public Map<Path, Integer> contents() throws IOException {
    Map<Path, Integer> hashes = new TreeMap<>();
    for (Path file : Folders.files(root)) {
      hashes.put(file, Arrays.hashCode(Files.readAllBytes(root.resolve(file))));
    }
    return hashes;
  }
}
