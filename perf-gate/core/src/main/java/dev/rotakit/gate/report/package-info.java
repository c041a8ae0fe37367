/** Renders results and verdicts. */
@NullMarked
package dev.rotakit.gate.report;

import org.jspecify.annotations.NullMarked;
