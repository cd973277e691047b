package org.notchwork.opcode.reverb;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * reverb: four combs side by side, then two allpasses.
 *
 * <p>Quirk, stale decay: a note that starts with a time of 0 keeps its instance's last gains.
 */
final class Schroeder extends Opcode {
  private static final double[] LOOP_SECONDS = {0.0297, 0.0371, 0.0411, 0.0437, 0.005, 0.0017};

  private static final int COMBS = 4;
  private static final int FEW_SAMPLES = 8;

  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control reverbTime = call.control("kReverbTime");
  private final Control skip = call.control("iSkip=0");
  private final DelayLine[] lines = new DelayLine[LOOP_SECONDS.length];
  private final double[] gains = new double[LOOP_SECONDS.length];
  private double[] copy = {};
  private double designedTime;

  Schroeder(Call call) {
    super(call);
    for (int loop = 0; loop < lines.length; loop++) {
      lines[loop] = new DelayLine();
    }
  }

  @Override
  public void init() {
    if (skip.get() == 0 || lines[0].length() == 0) {
      for (int loop = 0; loop < lines.length; loop++) {
        lines[loop].reset(Math.rint(LOOP_SECONDS[loop] * instance.sampleRate()));
      }
      designedTime = 0;
    }
  }

  @Override
  public void perform(int from, int to) {
    lines[0].requireInitialised();
    if (reverbTime.get() != designedTime) {
      designedTime = reverbTime.get();
      for (int loop = 0; loop < gains.length; loop++) {
        gains[loop] = Math.exp(DelayLine.LOG_OF_DECAY / designedTime * LOOP_SECONDS[loop]);
      }
    }
    double[] source = in.samples();
    double[] target = out.samples();
    if (to - from < FEW_SAMPLES) {
      runBySample(source, target, from, to);
    } else {
      runByLoop(source, target, from, to);
    }
  }

  /** The same bits, with less to set up. */
  private void runBySample(double[] source, double[] target, int from, int to) {
    for (int i = from; i < to; i++) {
      double y = lines[0].comb(source[i], gains[0]);
      for (int loop = 1; loop < COMBS; loop++) {
        y += lines[loop].comb(source[i], gains[loop]);
      }
      y = lines[COMBS].allpass(y, gains[COMBS]);
      target[i] = lines[COMBS + 1].allpass(y, gains[COMBS + 1]);
    }
  }

  private void runByLoop(double[] input, double[] target, int from, int to) {
    double[] source = input;
    if (source == target) { // each comb needs the input
      copy = copy.length < to ? new double[source.length] : copy;
      System.arraycopy(source, from, copy, from, to - from);
      source = copy;
    }
    for (int loop = 0; loop < lines.length; loop++) {
      DelayLine.Echo kind =
          loop == 0
              ? DelayLine.Echo.COMB
              : loop < COMBS ? DelayLine.Echo.ADDED_COMB : DelayLine.Echo.ALLPASS;
      lines[loop].echo(kind, gains[loop], loop < COMBS ? source : target, target, from, to);
    }
  }
}
