/** The JMH result format, and what we add to it. */
@NullMarked
package dev.rotakit.gate.results;

import org.jspecify.annotations.NullMarked;
