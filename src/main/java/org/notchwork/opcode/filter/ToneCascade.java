package org.notchwork.opcode.filter;

import java.util.Arrays;
import org.notchwork.toolkit.filter.OnePole;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;

/**
 * tonex: several stages of tone.
 *
 * <p>Quirk, late cutoff: a block is filtered with the cutoff that the block before it ended on.
 */
final class ToneCascade extends OnePoleCascade {
  private double designedCutoff = Double.NaN;
  private double nextPole;

  ToneCascade(Call call) {
    super(call);
  }

  @Override
  public void init() {
    stages.start();
    tune(0);
  }

  private void tune(int sample) {
    if (cutoff.at(sample) != designedCutoff) {
      designedCutoff = cutoff.at(sample);
      nextPole = OnePole.pole(designedCutoff, instance.sampleRate());
    }
  }

  @Override
  public void perform(int from, int to) {
    double pole = nextPole;
    double gain = 1 - pole;
    tune(Math.max(to - 1, 0));
    System.arraycopy(in, from, out, from, to - from);
    // With a k-rate cutoff, the stages also ring through the silence before a late start.
    int start = cutoff.isAudio() ? from : 0;
    Arrays.fill(out, start, from, 0);
    double[] last = stages.state();
    for (int stage = 0; stage < stages.count(); stage++) {
      double y = last[stage];
      for (int i = start; i < to; i++) {
        y = gain * out[i] + pole * y;
        out[i] = y;
      }
      last[stage] = Numbers.flush(y);
    }
    Arrays.fill(out, start, from, 0);
  }
}
