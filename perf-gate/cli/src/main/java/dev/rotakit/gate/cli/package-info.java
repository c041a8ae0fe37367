/** The command line, and the commands that need both gates. */
@NullMarked
package dev.rotakit.gate.cli;

import org.jspecify.annotations.NullMarked;
