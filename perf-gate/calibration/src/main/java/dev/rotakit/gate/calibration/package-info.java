/** The command that measures how often the gates are right. It is not in the jar. */
@NullMarked
package dev.rotakit.gate.calibration;

import org.jspecify.annotations.NullMarked;
