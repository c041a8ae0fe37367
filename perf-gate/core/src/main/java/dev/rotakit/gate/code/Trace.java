package dev.rotakit.gate.code;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** What some code was seen to do in one run. */
public record Trace(Map<Trace.Event, Set<String>> events) {
  /** Each comes with a name. */
  public enum Event {
    /** A method, as in {@link MethodName#whole}. */
    RUNS,
    /** One that still ran once the setup was over. */
    RUNS_IN_THE_LOOP,
    /** One to which it got a method handle. */
    HOLDS,
    /** A class that it asked for, found or not. */
    LOADS,
    /** A class among whose methods reflection searched. */
    LISTS,
    /** A resource, found or not. */
    LOOKS_UP,
    /** The absolute path of a file or a folder, found or not. */
    OPENS,
    STARTS_A_PROCESS,
    CALLS_NATIVE_CODE,
    /** One of the JDK's own, which that may read only once. */
    SETS_A_PROPERTY,
    LEAVES_A_THREAD,
    /** The cause. Nothing else of the trace is then complete. */
    FAILS
  }

  public static final Trace NONE = new Trace(Map.of());

  public static Trace failed(String cause) {
    return new Trace(Map.of(Event.FAILS, Set.of(cause)));
  }

  public Set<String> all(Event event) {
    return events.getOrDefault(event, Set.of());
  }

  public boolean has(Event event) {
    return !all(event).isEmpty();
  }

  public boolean ran(MethodName method) {
    return all(Event.RUNS).contains(method.whole());
  }

  public void writeTo(DataOutput out) throws IOException {
    for (Event event : Event.values()) {
      out.writeInt(all(event).size());
      for (String name : all(event)) {
        out.writeUTF(name);
      }
    }
  }

  public static Trace readFrom(DataInput in) throws IOException {
    Map<Event, Set<String>> events = new EnumMap<>(Event.class);
    for (Event event : Event.values()) {
      Set<String> names = new TreeSet<>();
      for (int left = in.readInt(); left > 0; left--) {
        names.add(in.readUTF());
      }
      events.put(event, names);
    }
    return new Trace(events);
  }
}
