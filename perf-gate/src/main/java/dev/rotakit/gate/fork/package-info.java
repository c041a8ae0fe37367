/**
 * The JMH benchmark that times every rotation. Stored results name it, so its package, class and
 * method keep their names.
 */
@NullMarked
package dev.rotakit.gate.fork;

import org.jspecify.annotations.NullMarked;
