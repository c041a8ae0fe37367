/**
 * What runs inside one of JMH's forks.
 *
 * <p>JMH times single shots, and knows nothing of cells. Before each iteration the benchmark's
 * fixture asks a {@code JobRun} for the next {@code CellTurn}, and afterwards {@code CellProfiler}
 * adds to JMH's result whose turn it was. So one fork holds many cells, and both sides of each.
 */
@NullMarked
package dev.rotakit.gate.rotations.timing;

import org.jspecify.annotations.NullMarked;
