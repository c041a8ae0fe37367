/** What a gate is to a command, and the options, printing and errors that commands share. */
@NullMarked
package dev.rotakit.gate.command;

import org.jspecify.annotations.NullMarked;
