package dev.rotakit.gate.benchmarks.selection;

import dev.rotakit.gate.benchmarks.harness.Iterations;
import dev.rotakit.gate.benchmarks.harness.Phases;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One benchmark to trace.
 *
 * @param reply the file to write the trace to
 */
record TraceRequest(
    String benchmark,
    String mode,
    Map<String, String> params,
    List<String> jmhArgs,
    Phases phases,
    String reply) {

  void writeTo(DataOutput out) throws IOException {
    write(List.of(benchmark, mode, reply), out);
    write(params.keySet(), out);
    write(params.values(), out);
    write(jmhArgs, out);
    for (Iterations iterations : List.of(phases.warmUp(), phases.measurement())) {
      out.writeInt(iterations.count());
      out.writeLong(iterations.time().toNanos());
    }
  }

  static TraceRequest readFrom(DataInput in) throws IOException {
    List<String> names = read(in);
    List<String> keys = read(in);
    Iterator<String> values = read(in).iterator();
    Map<String, String> params = new TreeMap<>();
    keys.forEach(key -> params.put(key, values.next()));
    return new TraceRequest(
        names.get(0),
        names.get(1),
        params,
        read(in),
        new Phases(iterations(in), iterations(in)),
        names.get(2));
  }

  private static Iterations iterations(DataInput in) throws IOException {
    return new Iterations(in.readInt(), Duration.ofNanos(in.readLong()));
  }

  static void write(Collection<String> texts, DataOutput out) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      out.writeUTF(text);
    }
  }

  static List<String> read(DataInput in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      texts.add(in.readUTF());
    }
    return texts;
  }
}
