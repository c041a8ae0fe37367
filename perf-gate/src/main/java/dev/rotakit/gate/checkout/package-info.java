/** Turns a git checkout into builds. Nothing else knows of git or of build tools. */
@NullMarked
package dev.rotakit.gate.checkout;

import org.jspecify.annotations.NullMarked;
