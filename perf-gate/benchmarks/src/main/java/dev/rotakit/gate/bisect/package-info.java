/** Searches a list of commits for those that made benchmarks slower. */
@NullMarked
package dev.rotakit.gate.bisect;

import org.jspecify.annotations.NullMarked;
