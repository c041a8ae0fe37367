package dev.rotakit.gate.rotations.plan;

import java.util.OptionalDouble;

/** The most that a budget allows. What it leaves out is not checked. */
public record Limits(
    OptionalDouble ratio, OptionalDouble movesPerElement, OptionalDouble allocatedBytes) {}
