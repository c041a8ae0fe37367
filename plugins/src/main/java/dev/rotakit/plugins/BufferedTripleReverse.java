package dev.rotakit.plugins;

import java.util.ServiceLoader;

/** {@link TripleReverse} with the {@link Buffered} step. */
public final class BufferedTripleReverse extends Buffered {
  /** For {@link ServiceLoader}. */
  public BufferedTripleReverse() {
    super(new TripleReverse());
  }
}
