/** The rotation SPI and its facade. The algorithms are in {@code dev.rotakit.plugins}. */
module dev.rotakit {
  requires static org.jspecify;

  exports dev.rotakit;

  uses dev.rotakit.RotationAlgorithm;
}
