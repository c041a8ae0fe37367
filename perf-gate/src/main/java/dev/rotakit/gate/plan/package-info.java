/** What to measure. */
@NullMarked
package dev.rotakit.gate.plan;

import org.jspecify.annotations.NullMarked;
