package com.example.bridge;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.Rotator;

/** Prints the algorithm that an application would get for arrays of a few lengths. */
public final class Which {
  private Which() {}

  public static void main(String[] args) {
    for (int length : new int[] {256, 16_384, 16_777_216}) {
      RotationAlgorithm chosen = Rotator.preferred().algorithmFor(int[].class, length);
      System.out.println("int[" + length + "] " + chosen.name());
    }
  }
}
