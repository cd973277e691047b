package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/**
 * pvspitch: takes the lowest peak of a frame for some harmonic of the pitch.
 *
 * <p>It tries each harmonic whose fundamental is audible, and prefers that which leaves the other
 * peaks nearest to harmonics too, provided that two neighbouring peaks are then one or two
 * harmonics apart. The pitch is the mean of the fundamentals that the peaks imply.
 */
final class HarmonicPitch extends Follower {
  private static final double LOWEST_AUDIBLE = 20;

  private final Control pitch = call.controlOut("kHertz");
  private final Control amplitude = call.controlOut("kAmplitude");
  private final Control threshold = call.control("kThreshold");
  private double[] peaks = {};
  private int peakCount;

  HarmonicPitch(Call call) {
    super(call);
  }

  @Override
  public void init() {
    super.init();
    Streams.requireFrequencies(in);
    peaks = Numbers.buffer(peaks, in.layout().bins() / 2, "a frame");
  }

  @Override
  public void perform(int from, int to) {
    if (takeFrame()) {
      double total = findPeaks(in.values(), threshold.get() * instance.setup().fullScale());
      int harmonic = peakCount == 0 ? 0 : harmonicOfLowestPeak();
      pitch.set(harmonic == 0 ? 0 : meanFundamental(peaks[0] / harmonic));
      amplitude.set(total / 2);
    }
  }

  /** Also sums the amplitudes. Quirk: the sum leaves out the peaks themselves. */
  private double findPeaks(float[] frame, double floor) {
    double total = frame[0];
    peakCount = 0;
    for (int at = 2; at < in.layout().size() - 1 && peakCount < peaks.length; at += 2) {
      if (frame[at] > floor && frame[at] > frame[at - 2] && frame[at] > frame[at + 2]) {
        peaks[peakCount++] = frame[at + 1];
        at += 2;
      }
      total += frame[at];
    }
    return total;
  }

  private int harmonicOfLowestPeak() {
    int highest = Math.min((int) (peaks[0] / LOWEST_AUDIBLE), peaks.length);
    int best = 0;
    double bestMisfit = 0;
    boolean doubted = false;
    for (int harmonic = 1; harmonic <= highest; harmonic++) {
      double fundamental = peaks[0] / harmonic;
      double misfit = misfit(fundamental);
      boolean plausible = hasNeighbours(fundamental);
      if (best == 0 || misfit < bestMisfit || (doubted && plausible)) {
        doubted = !plausible;
        if (best == 0 || plausible) {
          best = harmonic;
          bestMisfit = misfit;
        }
      }
    }
    return best;
  }

  private double misfit(double fundamental) {
    double sum = 0;
    for (int i = 1; i < peakCount; i++) {
      double ratio = peaks[i] / fundamental;
      double off = ratio - (int) ratio;
      sum += (off > 0.5 ? 1 - off : off) / peaks[i];
    }
    return sum;
  }

  private boolean hasNeighbours(double fundamental) {
    for (int i = 1; i < peakCount; i++) {
      int gap = Numbers.round(peaks[i] / fundamental) - Numbers.round(peaks[i - 1] / fundamental);
      if (gap != 0 && gap < 3) {
        return true;
      }
    }
    return false;
  }

  private double meanFundamental(double estimate) {
    double sum = 0;
    for (int i = 0; i < peakCount; i++) {
      sum += peaks[i] / Numbers.round(peaks[i] / estimate);
    }
    return sum / peakCount;
  }
}
