package dev.rotakit.gate.plan;

/** A contender, and the build that it is taken from. */
public record Entrant(String algorithm, Build build) {}
