package dev.rotakit.plugins;

import dev.rotakit.RotationAlgorithm;
import dev.rotakit.RotationAlgorithms;
import dev.rotakit.tck.RotationAlgorithmTck;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Every built-in passes the kit the way a stranger's plugin does. */
class BuiltInsTckTest {
  abstract static class Named extends RotationAlgorithmTck {
    private final String spec;

    Named(String spec) {
      this.spec = spec;
    }

    @Override
    protected RotationAlgorithm algorithm() {
      return RotationAlgorithms.named(spec);
    }
  }

  @Nested
  class AutoRules extends Named {
    AutoRules() {
      super("auto");
    }
  }

  @Nested
  class BlendRules extends Named {
    BlendRules() {
      super("blend");
    }
  }

  @Nested
  class BlockCycleRules extends Named {
    BlockCycleRules() {
      super("block-cycle");
    }

    @Override
    protected List<Map<String, String>> optionsToVerify() {
      return List.of(Map.of("buffer", "256", "batch", "32B"));
    }
  }

  @Nested
  class BlockSwapRules extends Named {
    BlockSwapRules() {
      super("block-swap");
    }
  }

  @Nested
  class BufferedTrinityRules extends Named {
    BufferedTrinityRules() {
      super("buffered-trinity");
    }
  }

  @Nested
  class BufferedTripleReverseRules extends Named {
    BufferedTripleReverseRules() {
      super("buffered-triple-reverse");
    }
  }

  @Nested
  class DolphinRules extends Named {
    DolphinRules() {
      super("dolphin");
    }
  }

  @Nested
  class GriesMillsRules extends Named {
    GriesMillsRules() {
      super("gries-mills");
    }
  }

  @Nested
  class JdkArraycopyRules extends Named {
    JdkArraycopyRules() {
      super("jdk-arraycopy");
    }
  }

  @Nested
  @EnabledIfSystemProperty(named = "rotakit.slowTests", matches = "true")
  class JdkCollectionsRules extends Named {
    JdkCollectionsRules() {
      super("jdk-collections");
    }
  }

  @Nested
  @EnabledIfSystemProperty(named = "rotakit.slowTests", matches = "true")
  class ParallelRules extends Named {
    ParallelRules() {
      super("parallel:threads=5");
    }
  }

  @Nested
  class TowerRules extends Named {
    TowerRules() {
      super("tower");
    }

    @Override
    protected List<Map<String, String>> optionsToVerify() {
      return List.of(Map.of("block", "5"));
    }
  }

  @Nested
  class TrinityRules extends Named {
    TrinityRules() {
      super("trinity");
    }
  }

  @Nested
  class TripleReverseRules extends Named {
    TripleReverseRules() {
      super("triple-reverse");
    }
  }
}
