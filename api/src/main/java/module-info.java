/** The rotation SPI and its facade. The algorithms are in {@code dev.rotakit.plugins}. */
@SuppressWarnings("module") // The built-ins are compiled later.
module dev.rotakit {
  requires static org.jspecify;

  exports dev.rotakit;
  exports dev.rotakit.internal to
      dev.rotakit.plugins,
      dev.rotakit.foreign;

  uses dev.rotakit.RotationAlgorithm;
}
