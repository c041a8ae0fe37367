/** Loads a build of plugins as an application would, and compares the code of two builds. */
@NullMarked
package dev.rotakit.gate.rotation.loading;

import org.jspecify.annotations.NullMarked;
