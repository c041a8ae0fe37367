package dev.rotakit.gate.measure;

import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.results.Timing;
import java.util.List;

/** What a run produced: times for {@code results.json}, and what is to be said about them. */
public record Measurements(List<Timing> timings, List<Finding> findings) {}
