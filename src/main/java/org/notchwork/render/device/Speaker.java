package org.notchwork.render.device;

import java.io.Closeable;
import java.io.IOException;

/** Where sound is played. It takes frames no faster than they are heard. */
public interface Speaker extends Closeable {
  /** Throws an IOException that says why, if the card that is named cannot play this. */
  static Speaker open(String name, double sampleRate, int channels, Buffering buffering)
      throws IOException {
    return new CardSpeaker(
        SoundCards.OUTPUTS.open(name, sampleRate, channels, buffering.queue()), buffering.step());
  }

  /** Plays nothing, and takes as long as playing would. */
  static Speaker silent(double sampleRate) {
    return new SilentSpeaker(sampleRate);
  }

  /** The frames are interleaved, with full scale at ±1. */
  void write(double[] samples, int frames) throws IOException;

  /** Returns once all that was written has been heard, or says how much was not. */
  void drain() throws IOException;

  /** From any thread: how often the card has run dry. */
  int dropOuts();
}
