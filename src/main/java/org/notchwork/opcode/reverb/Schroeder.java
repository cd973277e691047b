package org.notchwork.opcode.reverb;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.SelfContained;
import org.notchwork.unit.value.Control;

/**
 * reverb: four combs side by side, then two allpasses.
 *
 * <p>Quirk, stale decay: a note that starts with a time of 0 keeps its instance's last gains.
 */
final class Schroeder extends Opcode implements SelfContained {
  private static final double[] LOOP_SECONDS = {0.0297, 0.0371, 0.0411, 0.0437, 0.005, 0.0017};

  private final double[] out;
  private final double[] in;
  private final Control reverbTime;
  private final Control skip;
  private final DelayLine[] lines = new DelayLine[LOOP_SECONDS.length];
  private final double[] gains = new double[LOOP_SECONDS.length];
  private double designedTime;

  private Schroeder(Call call) {
    super(call);
    out = call.audioOut(0);
    in = call.audio(0);
    reverbTime = call.control(1);
    skip = call.control(2);
    for (int loop = 0; loop < lines.length; loop++) {
      lines[loop] = new DelayLine();
    }
  }

  static Form form() {
    return Form.of("aOut <- aIn, kReverbTime, iSkip=0", Schroeder::new);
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
    int start = from;
    while (start < to) {
      int count = to - start;
      for (DelayLine line : lines) {
        count = Math.min(count, line.stepsToSeam());
      }
      echo(start, count);
      for (DelayLine line : lines) {
        line.advance(count);
      }
      start += count;
    }
  }

  /** Takes steps in which no line wraps round. */
  private void echo(int start, int count) {
    for (int step = 0; step < count; step++) {
      double x = in[start + step];
      double echoes =
          lines[0].combAhead(step, x, gains[0])
              + lines[1].combAhead(step, x, gains[1])
              + lines[2].combAhead(step, x, gains[2])
              + lines[3].combAhead(step, x, gains[3]);
      double diffused = lines[4].allpassAhead(step, echoes, gains[4]);
      out[start + step] = lines[5].allpassAhead(step, diffused, gains[5]);
    }
  }
}
