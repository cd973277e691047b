package org.notchwork.opcode.filter;

import org.notchwork.toolkit.filter.OnePole;
import org.notchwork.unit.Call;

/**
 * atonex: several stages of atone.
 *
 * <p>Quirk, a stage short: one stage fewer runs than is asked for. Quirk, late cutoff: a block is
 * filtered with the cutoff that the block before it ended on, and an a-rate one is only taken up
 * from the sample at which it moves again.
 */
final class HighPassToneCascade extends OnePoleCascade {
  private double lastCutoff;
  private double pole;

  HighPassToneCascade(Call call) {
    super(call);
  }

  @Override
  public void init() {
    stages.start();
    lastCutoff = cutoff.at(0);
    pole = OnePole.pole(lastCutoff, instance.sampleRate());
  }

  @Override
  public void perform(int from, int to) {
    int moved = from;
    while (moved < to && cutoff.at(moved) == lastCutoff) {
      moved++;
    }
    double polePast = pole;
    if (moved < to) {
      double due = cutoff.isAudio() ? lastCutoff : cutoff.at(0);
      pole = OnePole.pole(due, instance.sampleRate());
      lastCutoff = cutoff.at(to - 1);
    }
    System.arraycopy(in, from, out, from, to - from);
    for (int stage = 1; stage < stages.count(); stage++) {
      int turn = !cutoff.isAudio() ? to : stage == 1 ? moved : from;
      filter(stage, polePast, from, turn);
      filter(stage, pole, turn, to);
    }
  }

  private void filter(int stage, double stagePole, int from, int to) {
    double[] carried = stages.state();
    carried[stage] = HighPassTone.filter(stagePole, carried[stage], out, out, from, to);
  }
}
