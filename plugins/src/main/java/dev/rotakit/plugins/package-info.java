/** The built-in algorithms, best reached by name, and the cost analysis of block cycle. */
@NullMarked
package dev.rotakit.plugins;

import org.jspecify.annotations.NullMarked;
