package org.notchwork.opcode.spectral;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * ptrack: each hop, the level in decibels and the {@link Fundamental} of the {@link Peaks}, or the
 * last one.
 */
final class PeakPitch extends Opcode {
  private static final int USUAL_PEAKS = 20;

  /** Levels are measured on samples of 16 bits, and no pitch is sought below this one. */
  private static final double QUIETEST_DB = 40;

  private static final double FULL_SCALE_DB = 92.3;

  private final Control pitchOut = call.controlOut("kHertz");
  private final Control levelOut = call.controlOut("kDecibels");
  private final double[] in = call.audio("aIn");
  private final Control givenHop = call.control("iHop");
  private final Control givenPeaks = call.control("iPeaks=0");
  private @Nullable Peaks peaks;
  private @Nullable Fundamental fundamental;
  private double[] samples = {};
  private int filled;
  private int mostPeaks;
  private double pitch;
  private double level;

  PeakPitch(Call call) {
    super(call);
  }

  @Override
  public void init() {
    int hop = (int) givenHop.get();
    if (hop < 64 || hop > 4096 || Integer.bitCount(hop) != 1) {
      throw new Fault("the hop must be a power of two from 64 to 4096, not " + hop);
    }
    if (peaks == null || samples.length != hop) {
      peaks = new Peaks(hop);
      fundamental = new Fundamental(hop);
      samples = new double[hop];
    }
    peaks.spectrum.clear();
    double asked = givenPeaks.get();
    mostPeaks = asked == 0 || asked > Peaks.MOST ? USUAL_PEAKS : (int) asked;
    filled = 0;
    pitch = 100;
    level = -144;
  }

  @Override
  public void perform(int from, int to) {
    if (peaks == null || fundamental == null) {
      throw Fault.notInitialised();
    }
    double scale = 32768 / instance.setup().fullScale();
    for (int i = 0; i < instance.ksmps(); i++) {
      if (filled == samples.length) {
        track(peaks, fundamental);
        filled = 0;
      }
      samples[filled++] = in[i] * scale;
    }
    pitchOut.set(pitch);
    levelOut.set(level);
  }

  private void track(Peaks found, Fundamental finder) {
    double power = found.take(samples) / (2 * samples.length);
    double decibels = power > 1 ? 3.333 * Math.log(power) : 0;
    level = decibels - FULL_SCALE_DB;
    double bin = decibels >= QUIETEST_DB ? finder.of(found.lowest(mostPeaks)) : 0;
    if (bin > 0) {
      pitch = bin * instance.sampleRate() / (4 * samples.length);
    }
  }
}
