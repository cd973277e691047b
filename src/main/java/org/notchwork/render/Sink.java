package org.notchwork.render;

import java.io.IOException;

/** Takes a render's frames as they come. */
public interface Sink {
  /** The frames are interleaved, with a full scale of 1. The sink may change them. */
  void write(double[] samples, int frames) throws IOException;
}
