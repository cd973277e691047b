package org.notchwork.effect.stream;

import java.io.IOException;

/** A processed sound, which is pulled a block at a time. */
public interface Blocks {
  /** Fills the start of {@link #block} and returns the number of frames, or 0 at the end. */
  int next() throws IOException;

  /** The interleaved frames from the last {@link #next}: always the same array. */
  double[] block();

  /** Whether the tail was still sounding at {@link EffectRun#MAX_TAIL_SECONDS}. */
  boolean tailWasCut();
}
