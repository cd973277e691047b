package org.notchwork.engine.instance;

import org.notchwork.unit.Numbers;

/**
 * The output of one chunk of periods, with each channel in an array of its own. The JIT can then
 * add a strip's lane to it with vector instructions, as it cannot to the engine's blocks.
 */
public final class ChunkOutput {
  private final double[][] channels;
  private final int ksmps;

  public ChunkOutput(int channelCount, int frames, int ksmps) {
    channels = new double[channelCount][frames];
    this.ksmps = ksmps;
  }

  public int frames() {
    return channels[0].length;
  }

  /** Adds a range from a frame on, at a place that is counted as in one of the engine's blocks. */
  void add(int frame, int start, double[] signal, int from, int to) {
    int channel = start < ksmps ? 0 : start == ksmps ? 1 : start / ksmps;
    double[] target = channels[channel];
    int shift = frame + start - channel * ksmps;
    if (to - from == 1) {
      target[shift + from] += signal[from];
    } else if (shift == 0 && from == 0) {
      Lanes.add(target, signal, 1, target, to);
    } else {
      Lanes.addTo(target, shift, signal, from, to);
    }
  }

  /** Moves some periods into the engine's blocks, to which nothing has been added yet. */
  public void moveTo(double[] blocks, int position, int periods) {
    int count = channels.length;
    int run = count == 1 ? periods * ksmps : ksmps;
    for (int channel = 0; channel < count; channel++) {
      double[] samples = channels[channel];
      int start = position + channel * ksmps;
      for (int frame = 0; frame < periods * ksmps; frame += run) {
        if (run == 1) {
          blocks[start + frame * count] = samples[frame];
        } else {
          System.arraycopy(samples, frame, blocks, start + frame * count, run);
        }
      }
      Numbers.fill(samples, periods * ksmps, 0);
    }
  }
}
