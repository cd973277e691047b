package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** zdf_ladder: four low-pass stages, with a feedback that goes from 0 at Q = 0.5 to 4 at Q = 25. */
final class ZeroDelayLadder extends ZeroDelayFilter {
  private static final double LEAST_Q = 0.5;
  private static final double MOST_Q = 25;

  private final Signal quality = tuning("xQ");
  private final Control skip = call.control("iSkip=0");
  private double feedback;
  private double loopGain;

  ZeroDelayLadder(Call call) {
    super(call, 4);
  }

  @Override
  public void init() {
    clearUnless(skip);
  }

  @Override
  void solve(double gain, int sample) {
    feedback = 4 * (confined(quality, sample, LEAST_Q, MOST_Q) - LEAST_Q) / (MOST_Q - LEAST_Q);
    double throughTwo = through * through;
    loopGain = 1 / (1 + feedback * throughTwo * throughTwo);
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    double throughTwo = through * through;
    double heldGain = feedback * leak;
    double z1 = held[0];
    double z2 = held[1];
    double z3 = held[2];
    double z4 = held[3];
    for (int i = from; i < to; i++) {
      double due = throughTwo * (through * z1 + z2) + (through * z3 + z4);
      double y1 = lowPass((in[i] - heldGain * due) * loopGain, z1);
      double y2 = lowPass(y1, z2);
      double y3 = lowPass(y2, z3);
      double y4 = lowPass(y3, z4);
      z1 = heldAfter(y1, z1);
      z2 = heldAfter(y2, z2);
      z3 = heldAfter(y3, z3);
      z4 = heldAfter(y4, z4);
      out[i] = y4;
    }
    held[0] = z1;
    held[1] = z2;
    held[2] = z3;
    held[3] = z4;
  }
}
