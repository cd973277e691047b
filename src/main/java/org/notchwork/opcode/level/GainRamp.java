package org.notchwork.opcode.level;

/** A gain that reaches each new value in a straight line over one block. */
final class GainRamp {
  private double reached;

  void clear() {
    reached = 0;
  }

  /** For a block of one sample: returns its gain, which is the target before. */
  double jumpTo(double target) {
    double gain = reached;
    reached = target;
    return gain;
  }

  void apply(double target, double[] in, double[] out, int from, int to) {
    double gain = reached;
    double step = (target - gain) / (to - from);
    for (int i = from; i < to; i++) {
      out[i] = in[i] * gain;
      gain += step;
    }
    reached = target;
  }
}
