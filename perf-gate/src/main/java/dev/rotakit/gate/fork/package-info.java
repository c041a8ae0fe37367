/** What runs inside a JMH fork. */
@NullMarked
package dev.rotakit.gate.fork;

import org.jspecify.annotations.NullMarked;
