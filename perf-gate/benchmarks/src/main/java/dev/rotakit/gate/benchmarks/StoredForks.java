package dev.rotakit.gate.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.hash.Hashing;
import dev.rotakit.gate.benchmarks.forks.Both;
import dev.rotakit.gate.benchmarks.forks.ForkResult;
import dev.rotakit.gate.benchmarks.forks.Forks;
import dev.rotakit.gate.benchmarks.forks.JmhSide;
import dev.rotakit.gate.benchmarks.forks.Schedule;
import dev.rotakit.gate.benchmarks.forks.TurnReport;
import dev.rotakit.gate.benchmarks.list.JmhArgs;
import dev.rotakit.gate.io.BadInput;
import dev.rotakit.gate.io.Json;
import dev.rotakit.gate.io.JsonFile;
import dev.rotakit.gate.io.OutputFolder;
import dev.rotakit.gate.io.Secrets;
import dev.rotakit.gate.results.Results;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Stores each fork or pair as it ends. A run that is resumed asks for the same ones again and gets
 * them at once, so nothing else of its state needs storing.
 */
final class StoredForks {
  private record Fork(List<TurnReport> turns, long mostHeap, boolean hasChildProcess) {}

  private static final int VERSION = 1;
  private static final ObjectMapper JSON = new ObjectMapper();

  private final OutputFolder folder;
  private final DataFiles data;
  private final Multiset<String> asked = HashMultiset.create();

  StoredForks(OutputFolder folder, DataFiles data) {
    this.folder = folder;
    this.data = data;
  }

  static int countIn(OutputFolder run) {
    String[] names = run.path().toFile().list((in, name) -> name.startsWith("forks-"));
    return names == null ? 0 : names.length;
  }

  Forks around(Forks real) {
    return new Forks() {
      @Override
      public Both<ForkResult> pair(Both<JmhSide> sides, Schedule schedule, int index) {
        List<ForkResult> forks =
            storedOr(
                sides.candidate(),
                schedule + " pair " + index,
                () -> real.pair(sides, schedule, index).stream().toList());
        return new Both<>(forks.get(0), forks.get(1));
      }

      @Override
      public ForkResult alone(JmhSide side, Schedule schedule) {
        return storedOr(side, schedule.toString(), () -> List.of(real.alone(side, schedule)))
            .get(0);
      }

      @Override
      public JmhArgs jmhArgs() {
        return real.jmhArgs();
      }
    };
  }

  /** A failure is not stored, so a resumed run tries again. */
  private List<ForkResult> storedOr(JmhSide side, String how, Supplier<List<ForkResult>> run) {
    String request = side.benchmark().key() + " " + side.role() + " " + how;
    String name =
        OutputFolder.STORED_FORKS.replace(
            "*",
            Hashing.sha256()
                .hashString(request + asked.add(request, 1), UTF_8)
                .toString()
                .substring(0, 32));
    return read(name)
        .orElseGet(
            () -> {
              List<ForkResult> forks = run.get();
              write(name, packed(forks));
              return forks;
            });
  }

  /** One that is damaged is measured again. */
  Optional<List<ForkResult>> read(String name) {
    try {
      Json stored = JsonFile.read(folder.path().resolve(name));
      stored.requireVersion(VERSION);
      List<ForkResult> forks = new ArrayList<>();
      for (Json each : stored.required("forks").elements()) {
        Fork fork = JSON.treeToValue(each.required("fork").node(), Fork.class);
        forks.add(
            new ForkResult(
                fork.turns,
                Results.read(each.required("results")),
                fork.mostHeap,
                fork.hasChildProcess));
      }
      return Optional.of(forks);
    } catch (BadInput | IOException e) {
      return Optional.empty();
    }
  }

  private static byte[] packed(List<ForkResult> forks) {
    List<Map<String, Object>> each =
        forks.stream()
            .map(
                fork ->
                    Map.of(
                        "fork",
                        new Fork(fork.turns(), fork.mostHeap(), fork.hasChildProcess()),
                        "results",
                        fork.results().without(Secrets.NONE).raw()))
            .toList();
    return JsonFile.gzipped(Map.of("version", VERSION, "forks", each));
  }

  private void write(String name, byte[] bytes) {
    try {
      folder.create();
      data.noteIn(folder);
      folder.write(name, bytes);
    } catch (BadInput e) {
      // The run warns of a folder that it cannot write to, and can still give its verdict.
    }
  }
}
