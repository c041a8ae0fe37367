package dev.rotakit.gate.results;

import dev.rotakit.gate.plan.Cell;
import java.util.List;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Nanoseconds per rotation in each iteration of one fork. */
public record Timing(Cell cell, BenchmarkParams params, List<Double> nanos) {}
