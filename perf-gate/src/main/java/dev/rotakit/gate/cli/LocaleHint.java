package dev.rotakit.gate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Throwables;
import com.google.common.collect.Streams;
import dev.rotakit.gate.run.Machine;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Under {@code LC_ALL=C}, Java cannot open a file whose name is not ASCII. */
record LocaleHint(List<String> args) {
  /** What to add to the message of this error, if the locale may be its cause. */
  Optional<String> about(Throwable error) {
    boolean isToBlame =
        !Machine.encoding().equals(UTF_8)
            && Streams.concat(
                    args.stream(),
                    Stream.of(System.getProperty("user.dir")),
                    Throwables.getCausalChain(error).stream()
                        .filter(InvalidPathException.class::isInstance)
                        .map(Throwable::getMessage))
                .anyMatch(text -> !Machine.encoding().newEncoder().canEncode(text));
    return Optional.of(
            "this locale's encoding, %s, cannot spell a name here; choose one with UTF-8, as in LC_ALL=C.UTF-8"
                .formatted(Machine.encoding()))
        .filter(unused -> isToBlame);
  }
}
