/**
 * The extension that runs inside a project's Maven, from 3.8 on. Its classes are copied one by one,
 * so it has no nested ones, and uses no library but Maven's own.
 */
@NullMarked
package dev.rotakit.gate.checkout.maven;

import org.jspecify.annotations.NullMarked;
