package org.notchwork.opcode.spectral;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * pitchamdf: the period is the lag τ with the least Σ|x[t + τ] − x[t]| over a stretch of the
 * longest period and one interval, with silence after it. The level is the RMS of one period.
 *
 * <p>Quirk: the next stretch starts with the last one's end only if the interval is the longest
 * period, as it is unless a rate is given.
 */
final class DifferencePitch extends Opcode {
  private static final int MAX_STRETCH = 1 << 18;

  private final Control pitchOut = call.controlOut("kHertz");
  private final Control levelOut = call.controlOut("kRms");
  private final double[] in = call.audio("aIn");
  private final Control lowest = call.control("iLowest");
  private final Control highest = call.control("iHighest");
  private final Control guess = call.control("iGuess=0");
  private final Control pitchReach = call.control("iMedian=1");
  private final Control resampling = call.control("iDownsample=1");
  private final Control searchRate = call.control("iRate=0");
  private final Control levelReach = call.control("iRmsMedian=0");
  private final RunningMedian periods = new RunningMedian();
  private final RunningMedian levels = new RunningMedian();
  private double[] signal = {};
  private double rate;
  private int up;
  private int down;
  private int shortest;
  private int longest;
  private int interval;
  private int filled;
  private int period;
  private int nextRead;
  private double previous;

  DifferencePitch(Call call) {
    super(call);
  }

  @Override
  public void init() {
    double factor = resampling.get();
    if (Math.abs(factor) > MAX_STRETCH) {
      throw Fault.limit("the resampling factor may be at most " + MAX_STRETCH);
    }
    up = factor < -1.9 ? Numbers.round(-factor) : 1;
    down = Math.max(Numbers.round(factor), 1);
    rate = instance.sampleRate() * up / down;
    measureStretch();
    periods.reset(pitchReach.get());
    levels.reset(levelReach.get());
    period = guess.get() < 1 ? (shortest + longest) / 2 : (int) (rate / guess.get());
    signal = Numbers.buffer(signal, 2 * longest + 2 * interval, "a stretch");
    filled = 0;
    nextRead = 0;
    previous = 0;
  }

  private void measureStretch() {
    double most = Math.floor(0.5 + rate / lowest.get());
    shortest = (int) (rate / highest.get());
    if (!(lowest.get() > 0 && highest.get() > 0 && most > shortest)) {
      throw new Fault("the lowest pitch must be above 0, and the highest above that");
    }
    double step = searchRate.get() < 1 ? most : Math.floor(rate / searchRate.get());
    if (step < instance.ksmps()) {
      step = Math.max((long) instance.ksmps() * up / down, 1);
    }
    if (most + step > MAX_STRETCH) {
      throw Fault.limit("the stretch that is searched may be at most " + MAX_STRETCH + " samples");
    }
    longest = (int) most;
    interval = (int) step;
  }

  @Override
  public void perform(int from, int to) {
    if (signal.length == 0) {
      throw Fault.notInitialised();
    }
    int ksmps = instance.ksmps();
    for (; nextRead < ksmps; nextRead += down) {
      double sample = in[nextRead];
      // Quirk: upsampling goes on past each sample, at the slope that led to it.
      double slope = up == 1 ? 0 : (sample - previous) / up;
      previous = sample;
      for (int i = 0; i < up; i++) {
        sample += slope;
        take(sample);
      }
    }
    nextRead %= ksmps;
    pitchOut.set(period == 0 ? 0 : rate / period);
    levelOut.set(levels.next(level()));
  }

  private void take(double sample) {
    signal[filled++] = sample;
    if (filled == longest + interval) {
      period = (int) periods.next(bestLag());
      System.arraycopy(signal, interval, signal, 0, interval);
      filled = longest;
    }
  }

  private int bestLag() {
    int best = shortest;
    double least = Double.POSITIVE_INFINITY;
    for (int lag = shortest; lag <= longest && least > 0; lag++) {
      instance.checkCancelled();
      double sum = difference(lag, least * 1.001);
      if (sum < least) {
        least = sum;
        best = lag;
      }
    }
    return best;
  }

  /** Gives up past a bound. After silence many lags tie, so it rounds as Csound's binary does. */
  private double difference(int lag, double bound) {
    double sum = 0;
    for (int t = 0; t < filled && sum <= bound; t++) {
      double early = signal[t];
      double late = signal[t + lag];
      sum = late > early ? sum + (late - early) : sum + early - late;
    }
    return sum;
  }

  private double level() {
    int stretch = longest + interval;
    int start = Math.floorMod(filled - period, stretch);
    double sum = 0;
    for (int t = start; t < Math.min((long) start + period, stretch); t++) {
      sum += signal[t] * signal[t];
    }
    return period == 0 ? 0 : Math.sqrt(sum / period);
  }
}
