package org.notchwork.opcode.envelope;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;

/**
 * transegr: transeg, whose last segment waits for the note's release.
 *
 * <p>Quirk, late curve: at k-rate a curved segment runs a period behind, and so stops short.
 */
final class ReleasedCurves extends Releasing {
  private final Curve[] curves;
  private double releaseCurvature;
  private double exponent;

  ReleasedCurves(Call call) {
    super(call, CURVES, call.inputCount() / 3);
    curves = Curve.several(lengths.length);
  }

  @Override
  protected void start() {
    Curve.requireTriples(inputs.length);
    if (input(1) <= 0) {
      return;
    }
    int periods = 0;
    for (int i = 0; i < lengths.length; i++) {
      double seconds = input(3 * i + 1);
      double samples = seconds * instance.sampleRate();
      periods = Math.max(0, Numbers.truncate(seconds * instance.controlRate()));
      lengths[i] = isAudio() ? steps(seconds) : periods;
      targets[i] = input(3 * i + 3);
      curves[i].set(input(3 * i), targets[i], input(3 * i + 2), samples);
    }
    releaseCurvature = input(inputs.length - 2);
    instance.extendTo(periods);
    rewind(input(0));
  }

  @Override
  int follow(double[] out, int from, int to) {
    double now = value;
    for (int i = from; i < to; i++) {
      out[i] = now;
      now = after(now);
    }
    value = now;
    stepsLeft -= to - from;
    return to;
  }

  private int samplesPerStep() {
    return isAudio() ? 1 : instance.ksmps();
  }

  @Override
  void release() {
    double samples = (double) lengths[segment] * samplesPerStep();
    curves[segment].set(value, targets[segment], releaseCurvature, samples);
  }

  @Override
  void setOut() {
    exponent = 0;
  }

  @Override
  double after(double now) {
    double earlier = exponent;
    exponent += samplesPerStep() * curves[segment].exponentPerSample();
    return curves[segment].next(now, samplesPerStep(), isAudio() ? exponent : earlier);
  }
}
