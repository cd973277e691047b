package org.notchwork.engine.instance;

import org.notchwork.unit.Numbers;

/**
 * The output of one chunk of periods, with each channel in an array of its own. The JIT can then
 * add a strip's lane to it with vector instructions, as it cannot to the blocks of the bus.
 */
public final class Planes {
  private final double[][] channels;
  private final int ksmps;

  public Planes(int channelCount, int frames, int ksmps) {
    channels = new double[channelCount][frames];
    this.ksmps = ksmps;
  }

  public int frames() {
    return channels[0].length;
  }

  /** Adds a range to a period, from a place that is counted as in a block of the bus. */
  void add(int period, int start, double[] signal, int from, int to) {
    int channel = start < ksmps ? 0 : start == ksmps ? 1 : start / ksmps;
    add(channels[channel], start + (period - channel) * ksmps, signal, from, to);
  }

  static void add(double[] target, int shift, double[] signal, int from, int to) {
    for (int i = from; i < to; i++) {
      target[shift + i] += signal[i];
    }
  }

  void addLane(int period, int channel, double[] lane, int frames) {
    double[] target = channels[channel];
    if (period > 0) {
      add(target, period * ksmps, lane, 0, frames);
    } else {
      Lanes.add(target, lane, 1, target, frames);
    }
  }

  /** Moves some periods into blocks of the bus, to which nothing has been added yet. */
  public void moveTo(double[] bus, int position, int periods) {
    int run = channels.length == 1 ? periods * ksmps : ksmps;
    for (int channel = 0; channel < channels.length; channel++) {
      for (int frame = 0; frame < periods * ksmps; frame += run) {
        System.arraycopy(
            channels[channel],
            frame,
            bus,
            position + frame * channels.length + channel * ksmps,
            run);
      }
      Numbers.fill(channels[channel], periods * ksmps, 0);
    }
  }
}
