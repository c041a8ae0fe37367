/** Records both sides of a regression with Flight Recorder, and finds what rose. */
@NullMarked
package dev.rotakit.gate.jmh.profile;

import org.jspecify.annotations.NullMarked;
