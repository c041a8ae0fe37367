/** Turns measurements into verdicts, with pure functions. */
@NullMarked
package dev.rotakit.gate.judge;

import org.jspecify.annotations.NullMarked;
