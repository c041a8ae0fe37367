/** Turns a plan into measurements, one fork at a time. */
@NullMarked
package dev.rotakit.gate.measure;

import org.jspecify.annotations.NullMarked;
