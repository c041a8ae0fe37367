/** Estimates, intervals and tests. Numbers go in and numbers come out. */
@NullMarked
package dev.rotakit.gate.statistics;

import org.jspecify.annotations.NullMarked;
