package org.notchwork.opcode.reverb;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import java.util.Arrays;
import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * nreverb: combs side by side, each with a one-pole low-pass in its loop, then allpasses in series.
 *
 * <p>Quirk, cleared damping: any change of time or damping empties the low-passes, and a value out
 * of range counts as a change in every block.
 */
final class DampedReverb extends Opcode {
  private static final double[] COMBS = {
    0.055887056, 0.062439062, 0.072813073, 0.080067080, 0.087789088, 0.093561094,
    0.822, 0.802, 0.773, 0.753, 0.753, 0.753
  };
  private static final double[] ALLPASSES = {
    0.013533014, 0.0044070044, 0.0014430014, 0.0023010023, 0.0016770017, 0.7, 0.7, 0.7, 0.7, 0.7
  };
  private static final double SHORTEST_TIME = 0.001;
  private static final int FEW_SAMPLES = 8;

  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control reverbTime = call.control("kReverbTime");
  private final Control dampingArgument = call.control("kDamping");
  private final Control skip = call.control("iSkip=0");
  private final LoopBank combs =
      new LoopBank(COMBS, call.control("iCombs=0"), call.control("iCombTable=-1"));
  private final LoopBank allpasses =
      new LoopBank(ALLPASSES, call.control("iAllpasses=0"), call.control("iAllpassTable=-1"));
  private final Tables tables = call.reads(Tables.KEY);
  private double[] lowPasses = {};
  private double[] sum = {};
  private double time;
  private double damping;
  private boolean warned;

  DampedReverb(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (dampingArgument.get() < 0 || dampingArgument.get() > 1) {
      throw new Fault("the damping must be from 0 to 1, not " + dampingArgument.get());
    }
    if (skip.get() == 0 || lowPasses.length == 0) {
      combs.reset(tables, instance.sampleRate());
      allpasses.reset(tables, instance.sampleRate());
      lowPasses = Numbers.buffer(lowPasses, combs.lines().length, "the combs");
    }
    warned = false;
    design(reverbTime.get(), dampingArgument.get());
  }

  private void design(double newTime, double newDamping) {
    time = newTime;
    damping = newDamping;
    combs.decayIn(time, instance.sampleRate());
    allpasses.decayIn(time, instance.sampleRate());
  }

  private boolean isLimited() {
    return reverbTime.get() != time || dampingArgument.get() != damping;
  }

  private void followArguments() {
    double wantedTime = reverbTime.get();
    double wantedDamping = dampingArgument.get();
    if (wantedTime == time && wantedDamping == damping) {
      return;
    }
    design(wantedTime <= 0 ? SHORTEST_TIME : wantedTime, Math.max(0, Math.min(wantedDamping, 1)));
    Arrays.fill(lowPasses, 0);
    if (!warned && isLimited()) {
      warned = true;
      instance.warn("the time must be positive and the damping from 0 to 1, so they are limited");
    }
  }

  @Override
  public void perform(int from, int to) {
    if (lowPasses.length == 0) {
      throw Fault.notInitialised();
    }
    for (int start = from, end; start < to; start = end) {
      followArguments();
      end = isLimited() ? Math.min(start + instance.ksmps(), to) : to;
      if (end - start < FEW_SAMPLES) {
        runBySample(in.samples(), out.samples(), start, end);
      } else {
        runByLoop(in.samples(), out.samples(), start, end);
      }
    }
  }

  private void runByLoop(double[] source, double[] target, int from, int to) {
    sum = sum.length < to ? new double[source.length] : sum;
    Arrays.fill(sum, from, to, 0);
    for (int loop = 0; loop < lowPasses.length; loop++) {
      double gain = combs.gains()[loop] * (1 - damping);
      lowPasses[loop] =
          combs.lines()[loop].addDampedComb(gain, damping, lowPasses[loop], source, sum, from, to);
    }
    for (int loop = 0; loop < allpasses.lines().length; loop++) {
      allpasses.lines()[loop].echo(
          DelayLine.Echo.ALLPASS, allpasses.gains()[loop], sum, sum, from, to);
    }
    System.arraycopy(sum, from, target, from, to - from);
  }

  /** The same bits, with less to set up. */
  private void runBySample(double[] source, double[] target, int from, int to) {
    DelayLine[] combLines = combs.lines();
    double[] combGains = combs.gains();
    DelayLine[] allpassLines = allpasses.lines();
    double[] allpassGains = allpasses.gains();
    for (int i = from; i < to; i++) {
      double y = 0;
      for (int loop = 0; loop < combLines.length; loop++) {
        double echo = combLines[loop].oldest();
        double dulled = Numbers.flush(mulAdd(lowPasses[loop], damping, echo));
        lowPasses[loop] = dulled;
        combLines[loop].push(mulAdd(dulled, combGains[loop] * (1 - damping), source[i]));
        y += echo;
      }
      for (int loop = 0; loop < allpassLines.length; loop++) {
        y = allpassLines[loop].allpass(y, allpassGains[loop]);
      }
      target[i] = y;
    }
  }
}
