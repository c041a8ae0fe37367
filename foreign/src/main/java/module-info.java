/** Rotation of memory segments. */
module dev.rotakit.foreign {
  requires transitive dev.rotakit;
  requires static org.jspecify;

  exports dev.rotakit.foreign;
}
