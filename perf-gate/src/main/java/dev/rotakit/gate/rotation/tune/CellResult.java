package dev.rotakit.gate.rotation.tune;

import java.util.List;

/** The choice for one cell, and a phrase for each loser that the user would ask about. */
public record CellResult(Choice choice, List<String> losers) {}
