/** The command line. The commands and file formats are stable; no class of this module is API. */
@NullMarked
package dev.rotakit.gate;

import org.jspecify.annotations.NullMarked;
