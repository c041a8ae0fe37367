package dev.rotakit.gate.results;

import dev.rotakit.gate.plan.Cell;
import java.util.List;

/** Nanoseconds per rotation in each iteration of one fork. */
public record Timing(Cell cell, List<String> jvmArgs, List<Double> nanos) {}
