/**
 * What runs on a side's class path, beside its own JMH. These classes are copied there alone, so
 * they use only Java 8 and what JMH 1.25 has, and have no nested classes. The build compiles them a
 * second time, for that release.
 */
@NullMarked
package dev.rotakit.gate.benchmarks.harness;

import org.jspecify.annotations.NullMarked;
