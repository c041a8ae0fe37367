/** Load and pauses that the scenarios of both gates add. */
@NullMarked
package dev.rotakit.gate.calibration.noise;

import org.jspecify.annotations.NullMarked;
