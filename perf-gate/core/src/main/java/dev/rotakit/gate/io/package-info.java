/** Reads what users give us and writes what they keep. */
@NullMarked
package dev.rotakit.gate.io;

import org.jspecify.annotations.NullMarked;
