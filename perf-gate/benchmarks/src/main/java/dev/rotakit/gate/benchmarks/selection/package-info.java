/**
 * Finds the JMH benchmarks that can reach what differs between two builds.
 *
 * <p>Bytecode alone misses reflection, files and whatever the JDK does by itself, and cannot tell
 * parameters apart. A trace alone misses rare paths. So bytecode may clear only plain code, and is
 * followed again from all that a trace has seen. What may still lead elsewhere is watched for as
 * long as a timing would run it: if nothing that differs runs then, a timing would show nothing.
 *
 * <p>Brief traces share a JVM, since starting one takes ten times as long as a trace. A watch has
 * its own, since the JDK does much only once.
 */
@NullMarked
package dev.rotakit.gate.benchmarks.selection;

import org.jspecify.annotations.NullMarked;
