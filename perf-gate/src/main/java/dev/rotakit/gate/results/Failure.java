package dev.rotakit.gate.results;

import java.io.Serializable;

/** Why a side has no time: it did not rotate, or it threw, crashed or hung. */
public record Failure(boolean wrongResult, String reason) implements Serializable {}
