package org.notchwork.opcode.reverb;

import java.util.Arrays;
import org.notchwork.toolkit.filter.OnePole;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * reverbsc: Costello's eight damped waveguides, meeting at one lossless junction. The even ones
 * belong to the left side and the odd ones to the right.
 */
final class WaveguideReverb extends Opcode {
  private static final int LOWEST_RATE = 5000;
  private static final int HIGHEST_RATE = 1_000_000;
  private static final int DEEPEST_WANDER = 20;
  private static final double OUTPUT_GAIN = 0.35;
  private static final int GUIDES = 8;

  /** Samples done at a time: fewer than in the shortest delay at the lowest rate. */
  private static final int RUN = 32;

  private final WanderingLine[] lines = {
    new WanderingLine(2473, 0.0010, 3.100, 1966),
    new WanderingLine(2767, 0.0011, 3.500, 29491),
    new WanderingLine(3217, 0.0017, 1.110, 22937),
    new WanderingLine(3557, 0.0006, 3.973, 9830),
    new WanderingLine(3907, 0.0010, 2.341, 20643),
    new WanderingLine(4127, 0.0011, 1.897, 22937),
    new WanderingLine(2143, 0.0017, 0.891, 29491),
    new WanderingLine(1933, 0.0006, 3.221, 14417)
  };
  private final double[] returning = new double[GUIDES];
  private final double[] waves = new double[GUIDES * RUN];
  private final Signal leftOut = call.signalOut("aLeft");
  private final Signal rightOut = call.signalOut("aRight");
  private final Signal leftIn = call.signal("aLeftIn");
  private final Signal rightIn = call.signal("aRightIn");
  private final Control feedback = call.control("kFeedback");
  private final Control cutoff = call.control("kCutoff");
  private final Control rateArgument = call.control("iSampleRate=-1");
  private final Control wander = call.control("iWander=1");
  private final Control skip = call.control("iSkip=0");
  private double rate;
  private double designedCutoff;
  private double pole;

  WaveguideReverb(Call call) {
    super(call);
  }

  @Override
  public void init() {
    double wanted = rateArgument.get() <= 0 ? instance.sampleRate() : rateArgument.get();
    if (!(wanted >= LOWEST_RATE && wanted <= HIGHEST_RATE)) {
      throw new Fault("the sample rate must be from " + LOWEST_RATE + " to " + HIGHEST_RATE);
    }
    if (!(wander.get() >= 0 && wander.get() <= DEEPEST_WANDER)) {
      throw new Fault("the pitch modulation must be from 0 to " + DEEPEST_WANDER);
    }
    rate = wanted;
    boolean keep = skip.get() != 0;
    for (WanderingLine line : lines) {
      keep &= line.adjust(rate, wander.get());
    }
    if (!keep) {
      for (WanderingLine line : lines) {
        line.reset();
      }
      Arrays.fill(returning, 0);
      designedCutoff = Double.NaN;
    }
  }

  @Override
  public void perform(int from, int to) {
    if (rate == 0) {
      throw Fault.notInitialised();
    }
    if (cutoff.get() != designedCutoff) {
      designedCutoff = cutoff.get();
      pole = OnePole.pole(designedCutoff, rate);
    }
    for (int start = from; start < to; start += RUN) {
      int count = Math.min(RUN, to - start);
      for (int guide = 0; guide < GUIDES; guide++) {
        lines[guide].read(waves, guide * RUN, count);
      }
      scatter(start, count, feedback.get());
      for (int guide = 0; guide < GUIDES; guide++) {
        lines[guide].write(waves, guide * RUN, count);
        returning[guide] = Numbers.flush(returning[guide]);
      }
    }
  }

  /** Replaces what leaves each line with what enters it. */
  private void scatter(int start, int count, double gain) {
    double[] leftSource = leftIn.samples();
    double[] rightSource = rightIn.samples();
    double[] leftTarget = leftOut.samples();
    double[] rightTarget = rightOut.samples();
    for (int i = 0; i < count; i++) {
      double[] r = returning;
      double pressure =
          (r[0] + r[1] + (r[2] + r[3]) + (r[4] + r[5] + (r[6] + r[7]))) * (2.0 / GUIDES);
      double leftPressure = pressure + leftSource[start + i];
      double rightPressure = pressure + rightSource[start + i];
      double left = 0;
      double right = 0;
      for (int guide = 0; guide < GUIDES; guide += 2) {
        left += travel(guide, i, leftPressure, gain);
        right += travel(guide + 1, i, rightPressure, gain);
      }
      leftTarget[start + i] = left * OUTPUT_GAIN;
      rightTarget[start + i] = right * OUTPUT_GAIN;
    }
  }

  private double travel(int guide, int sample, double pressure, double gain) {
    double last = returning[guide];
    double echo = waves[guide * RUN + sample] * gain;
    waves[guide * RUN + sample] = pressure - last;
    double dulled = (last - echo) * pole + echo;
    returning[guide] = dulled;
    return dulled;
  }
}
