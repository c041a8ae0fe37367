/** Shows the times and moves of rotations. */
@NullMarked
package dev.rotakit.gate.rotation.charts;

import org.jspecify.annotations.NullMarked;
