/** The rules that every plugin must pass. Start at {@link dev.rotakit.tck.RotationAlgorithmTck}. */
@NullMarked
package dev.rotakit.tck;

import org.jspecify.annotations.NullMarked;
