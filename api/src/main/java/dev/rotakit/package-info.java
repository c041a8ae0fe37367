/** Rotate with {@link dev.rotakit.Rotator}; add a {@link dev.rotakit.RotationAlgorithm}. */
@NullMarked
package dev.rotakit;

import org.jspecify.annotations.NullMarked;
