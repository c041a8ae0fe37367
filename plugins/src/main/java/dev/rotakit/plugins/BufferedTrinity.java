package dev.rotakit.plugins;

import java.util.ServiceLoader;

/** {@link Trinity} with the {@link Buffered} step. */
public final class BufferedTrinity extends Buffered {
  /** For {@link ServiceLoader}. */
  public BufferedTrinity() {
    super(new Trinity());
  }
}
