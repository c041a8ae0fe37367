package dev.rotakit.gate.measure;

import dev.rotakit.gate.judge.Finding;
import dev.rotakit.gate.results.Measurements;
import java.util.List;

/** What a run produced: rows for {@code results.json}, and what is to be said about them. */
public record Measured(Measurements rows, List<Finding> findings) {}
