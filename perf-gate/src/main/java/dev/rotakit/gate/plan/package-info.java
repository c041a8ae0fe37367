/** What to measure, as data. */
@NullMarked
package dev.rotakit.gate.plan;

import org.jspecify.annotations.NullMarked;
