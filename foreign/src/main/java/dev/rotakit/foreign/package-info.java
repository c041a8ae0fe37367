/** Memory segments as sequences. Start at {@link dev.rotakit.foreign.Segments}. */
@NullMarked
package dev.rotakit.foreign;

import org.jspecify.annotations.NullMarked;
