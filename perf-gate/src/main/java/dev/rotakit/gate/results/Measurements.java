package dev.rotakit.gate.results;

import dev.rotakit.gate.plan.Cell;
import java.util.List;
import java.util.Map;

/** The rows of {@code results.json}: the times, and the cells that have none. */
public record Measurements(List<Timing> timings, Map<Cell, Failure> failures) {}
