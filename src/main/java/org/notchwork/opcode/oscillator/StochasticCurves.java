package org.notchwork.opcode.oscillator;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * gendyc: parabolas through the midpoints between {@link Breakpoints}. One that starts at y with a
 * slope s, and has n whole steps to reach a midpoint m, adds 2·(m − y − n·s)/(n² + n) to its slope
 * in each.
 *
 * <p>Quirk: at k-rate a period counts as a sample. At a-rate each parabola's part of a block is
 * written at the block's start, so a block with a corner in it keeps its old end.
 */
final class StochasticCurves extends Opcode {
  private final Signal out = call.signalOut("#Out");
  private final Control amplitude = call.control("kAmplitude");
  private final Breakpoints corners = new Breakpoints(call);
  private int stepsLeft;
  private double level;
  private double slope;
  private double bend;

  StochasticCurves(Call call) {
    super(call);
    if (out.isAudio()) {
      call.needsBlocks();
      call.mayKeepOutputs();
    }
  }

  @Override
  public void init() {
    corners.restart();
    stepsLeft = 0;
    level = 0;
    slope = 0;
  }

  @Override
  public void perform(int from, int to) {
    for (int done = from; done < to; ) {
      if (stepsLeft == 0) {
        aim();
      }
      int steps = Math.min(to - done, stepsLeft);
      int end = out.isAudio() ? steps : done + steps;
      for (int i = out.isAudio() ? from : done; i < end; i++) {
        out.set(i, amplitude.get() * level);
        slope += bend;
        level += slope;
      }
      stepsLeft -= steps;
      done += steps;
    }
  }

  /** Quirk: n² wraps to 32 bits. */
  private void aim() {
    corners.advance();
    double perSecond = Math.max(0.001, corners.hertz * corners.count);
    int n = Math.max(2, Numbers.truncate(instance.sampleRate() / perSecond));
    bend = 2 * ((corners.from + corners.to) * 0.5 - level - n * slope) / (n * n + n);
    stepsLeft = n;
  }
}
