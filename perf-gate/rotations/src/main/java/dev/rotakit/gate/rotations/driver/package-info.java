/** Calls into one build: its names, its rotations and their exact costs. */
@NullMarked
package dev.rotakit.gate.rotations.driver;

import org.jspecify.annotations.NullMarked;
