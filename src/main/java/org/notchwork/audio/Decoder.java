package org.notchwork.audio;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The samples of one file, whose header has been read. */
interface Decoder {
  SoundFormat format();

  /** -1 if the header does not say. */
  long frames();

  /** Returns how many frames were read: at least one, or 0 at the end. */
  int read(double[] samples, int offset, int frames) throws IOException;

  /** Skips frames without decoding them, if that is possible, and returns how many. */
  default long skipCheaply(long frames) throws IOException {
    return 0;
  }

  default @Nullable SamplerInfo sampler() throws IOException {
    return null;
  }
}
