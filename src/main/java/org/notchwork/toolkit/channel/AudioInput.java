package org.notchwork.toolkit.channel;

import org.notchwork.unit.Environment;

/** The audio that comes into a performance. */
public final class AudioInput {
  public static final Environment.Key<AudioInput> KEY =
      Environment.Key.onEngineThread(AudioInput::new);

  private final double[] frames;
  private boolean wasRead;

  private AudioInput(Environment environment) {
    frames = new double[environment.setup().ksmps() * environment.setup().inputChannels()];
  }

  /** This period's frames, interleaved and scaled to 0dbfs. */
  public double[] frames() {
    return frames;
  }

  /** For an opcode that takes the frames. */
  public void noteReading() {
    wasRead = true;
  }

  public boolean wasRead() {
    return wasRead;
  }
}
