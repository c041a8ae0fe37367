package dev.rotakit.gate.rotations.tune;

import java.util.List;

/** The choice for one cell, and a phrase for each loser that the user would ask about. */
public record CellResult(Winner choice, List<String> losers) {}
