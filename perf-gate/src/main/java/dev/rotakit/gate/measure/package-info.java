/** Runs plugins: in forks to time them, and in this process to count and verify them. */
@NullMarked
package dev.rotakit.gate.measure;

import org.jspecify.annotations.NullMarked;
