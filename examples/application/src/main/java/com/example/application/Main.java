package com.example.application;

import dev.rotakit.Rotator;
import java.util.Arrays;

/** Prints the algorithm in use and a rotated array. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    int[] a = {1, 2, 3, 4, 5};
    Rotator rotator = Rotator.preferred();
    rotator.rotateLeft(a, 2);
    System.out.println(rotator.algorithm().name() + " " + Arrays.toString(a));
  }
}
