/** Compares the code of two builds, and finds out whether some code can reach what differs. */
@NullMarked
package dev.rotakit.gate.code;

import org.jspecify.annotations.NullMarked;
