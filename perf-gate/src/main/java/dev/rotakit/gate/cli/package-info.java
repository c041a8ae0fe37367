/** Parses options, calls and prints. */
@NullMarked
package dev.rotakit.gate.cli;

import org.jspecify.annotations.NullMarked;
