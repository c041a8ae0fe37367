package com.example.threads;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.tck.RotationAlgorithmTck;

class TwoThreadsTest extends RotationAlgorithmTck {
  @Override
  protected RotationAlgorithm algorithm() {
    return new TwoThreads();
  }
}
