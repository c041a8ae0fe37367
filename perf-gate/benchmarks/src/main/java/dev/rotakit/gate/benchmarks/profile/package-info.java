/** Records both sides of a regression with Flight Recorder, and finds what rose. */
@NullMarked
package dev.rotakit.gate.benchmarks.profile;

import org.jspecify.annotations.NullMarked;
