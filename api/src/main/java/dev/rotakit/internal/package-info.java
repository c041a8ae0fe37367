/**
 * Not API: what the facade, the built-ins and the command line agree on. It may change in any
 * release.
 */
@NullMarked
package dev.rotakit.internal;

import org.jspecify.annotations.NullMarked;
