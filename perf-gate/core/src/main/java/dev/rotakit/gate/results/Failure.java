package dev.rotakit.gate.results;

import java.io.Serializable;

/** Why a side has no time: its result was wrong, or it threw, crashed or hung. */
public record Failure(boolean wrongResult, String reason) implements Serializable {}
