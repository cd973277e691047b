package org.notchwork.opcode.filter;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * diode_ladder: four low-pass stages that load one another. The first takes the input plus the
 * second's output, and each other one takes half the sum of its neighbours' outputs.
 *
 * <p>That tridiagonal system is solved from the last stage back. A stage then puts out its coupling
 * times the stage before it, plus a rest that follows from the held values alone.
 *
 * <p>Quirk, deaf until cleared: an instance that has only ever had iSkip set is silent.
 */
final class DiodeLadder extends ZeroDelayFilter {
  private static final int STAGES = 4;
  private static final int NORMALISED = 1;
  private static final int PLAIN = 2;

  private final Signal askedFeedback = tuning("xFeedback");
  private final Control nonlinearity = call.control("kNonlinearity=0");
  private final Control saturation = call.control("kSaturation=1");
  private final Control skip = call.control("iSkip=0");
  private final double[] coupling = new double[STAGES];
  private final double[] ownShare = new double[STAGES];

  private boolean everCleared;
  private double feedback;
  private double loopGain;

  DiodeLadder(Call call) {
    super(call, STAGES);
  }

  @Override
  public void init() {
    everCleared |= clearUnless(skip);
  }

  @Override
  void solve(double gain, int sample) {
    double load = 0;
    double endToEnd = 1;
    for (int stage = STAGES - 1; stage >= 0; stage--) {
      double drive = stage == 0 ? gain : 0.5 * gain;
      ownShare[stage] = 1 / (1 + gain - drive * load);
      load = drive * ownShare[stage];
      coupling[stage] = load;
      endToEnd *= load;
    }
    feedback = askedFeedback.at(sample);
    loopGain = everCleared ? 1 / (1 + feedback * endToEnd) : 0;
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    double drive = saturation.get();
    boolean normalises = nonlinearity.get() == NORMALISED;
    boolean saturates = normalises || nonlinearity.get() == PLAIN;
    double makeUp = normalises ? 1 / Numbers.tanh(drive) : 1;
    double z1 = held[0];
    double z2 = held[1];
    double z3 = held[2];
    double z4 = held[3];
    for (int i = from; i < to; i++) {
      double x = saturates ? makeUp * Numbers.tanh(drive * in[i]) : in[i];
      double rest4 = ownShare[3] * z4;
      double rest3 = ownShare[2] * z3 + coupling[2] * rest4;
      double rest2 = ownShare[1] * z2 + coupling[1] * rest3;
      double rest1 = ownShare[0] * z1 + coupling[0] * rest2;
      double due =
          coupling[3] * coupling[2] * (coupling[1] * rest1 + rest2) + (coupling[3] * rest3 + rest4);
      double y1 = coupling[0] * loopGain * (x - feedback * due) + rest1;
      double y2 = coupling[1] * y1 + rest2;
      double y3 = coupling[2] * y2 + rest3;
      double y4 = coupling[3] * y3 + rest4;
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
