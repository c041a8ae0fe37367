/**
 * What runs on a side's class path, beside its own JMH. These classes are copied there alone, so
 * they use only the JDK and what JMH 1.25 has, and have no nested classes.
 */
@NullMarked
package dev.rotakit.gate.jmh.harness;

import org.jspecify.annotations.NullMarked;
