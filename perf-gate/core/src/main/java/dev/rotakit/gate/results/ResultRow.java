package dev.rotakit.gate.results;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;

/** One benchmark that is to be stored in {@code results.json}. */
public interface ResultRow {
  /** In JMH's format, and not shared with anyone. */
  ObjectNode json();

  Optional<Failure> failure();
}
