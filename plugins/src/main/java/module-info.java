/** The built-in rotation algorithms and the cost analysis of block cycle. */
module dev.rotakit.plugins {
  requires transitive dev.rotakit;
  requires static org.jspecify;

  exports dev.rotakit.plugins;

  provides dev.rotakit.RotationAlgorithm with
      dev.rotakit.plugins.Auto,
      dev.rotakit.plugins.Blend,
      dev.rotakit.plugins.BlockCycle,
      dev.rotakit.plugins.BlockSwap,
      dev.rotakit.plugins.BufferedTrinity,
      dev.rotakit.plugins.BufferedTripleReverse,
      dev.rotakit.plugins.Dolphin,
      dev.rotakit.plugins.GriesMills,
      dev.rotakit.plugins.JdkArraycopy,
      dev.rotakit.plugins.JdkCollections,
      dev.rotakit.plugins.Parallel,
      dev.rotakit.plugins.Tower,
      dev.rotakit.plugins.Trinity,
      dev.rotakit.plugins.TripleReverse;
}
