/**
 * Loads a build of plugins as an application would, and compares the code of two builds.
 *
 * <p>A plugin's loader hides the command line's own libraries, so that it passes or fails as it
 * would in an application.
 *
 * <p>Whole classes are followed, and nothing is traced: a plugin is a few classes, and each type
 * and size takes other paths through them.
 */
@NullMarked
package dev.rotakit.gate.rotations.loading;

import org.jspecify.annotations.NullMarked;
