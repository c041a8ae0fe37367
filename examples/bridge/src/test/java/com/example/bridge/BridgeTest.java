package com.example.bridge;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.tck.RotationAlgorithmTck;

class BridgeTest extends RotationAlgorithmTck {
  @Override
  protected RotationAlgorithm algorithm() {
    return new Bridge();
  }
}
