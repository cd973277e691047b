package org.notchwork.cli.live;

import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import org.notchwork.effect.stream.EffectRun;
import org.notchwork.render.device.Microphone;

/**
 * A sound card as an effect's source. Its first step is silence, so that a patch has started before
 * the card does.
 */
public final class Recording implements EffectRun.Source, Closeable {
  private final Microphone microphone;
  private final int step;
  private final int channels;
  private long framesLeft;
  private boolean begun;

  Recording(Microphone microphone, long frames, int step, int channels) {
    this.microphone = microphone;
    this.framesLeft = frames;
    this.step = step;
    this.channels = channels;
  }

  @Override
  public int read(double[] buffer, int most) throws IOException {
    int frames = (int) Math.min(framesLeft, Math.min(most, step));
    if (begun) {
      microphone.read(buffer, frames);
    } else {
      Arrays.fill(buffer, 0, frames * channels, 0);
    }
    begun = true;
    framesLeft -= frames;
    return frames;
  }

  public int dropOuts() {
    return microphone.dropOuts();
  }

  @Override
  public void close() {
    microphone.close();
  }
}
