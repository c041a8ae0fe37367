/**
 * What every way of measuring shares: child JVMs, the lock, progress, and the loop that adds forks.
 */
@NullMarked
package dev.rotakit.gate.run;

import org.jspecify.annotations.NullMarked;
