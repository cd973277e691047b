package org.notchwork.opcode.envelope;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;

/** transeg: segments, each of them a {@link Curve}. */
final class Curves extends Segments {
  private final Curve[] curves;
  private double exponent;

  Curves(Call call) {
    super(call, CURVES, call.inputCount() / 3);
    curves = Curve.several(lengths.length);
  }

  @Override
  protected void start() {
    Curve.requireTriples(inputs.length);
    initialised = true;
    if (input(1) <= 0) {
      // Csound skips the set-up, but not before it has made the last segment endless.
      lengths[lengths.length - 1] = ENDLESS;
      return;
    }
    for (int i = 0; i < lengths.length; i++) {
      double samples = input(3 * i + 1) * instance.sampleRate();

      targets[i] = input(3 * i + 3);
      int periods = Numbers.round(samples) < 0 ? 0 : Numbers.truncate(input(3 * i + 1) * rate());
      lengths[i] = isAudio() ? Numbers.round(samples) : periods;
      curves[i].set(input(3 * i), targets[i], input(3 * i + 2), samples);
    }
    rewind(input(0));
  }

  @Override
  protected double at(int sample) {
    requireInitialised();
    double before = value;
    if (pending > 0 && --stepsLeft <= 0) {
      beginSegment();
    }
    double now = value;
    if (pending > 0) {
      int samples = isAudio() ? 1 : instance.ksmps();
      exponent += samples * curves[segment].exponentPerSample();
      value = curves[segment].next(now, samples, exponent);
    }
    return isAudio() ? now : before;
  }

  @Override
  int coast(double[] out, int from, int most) {
    requireInitialised();
    if (pending <= 0) {
      return hold(out, from, most);
    }
    int to = endLeaving(1, from, most);
    if (to == from) {
      return to;
    }
    Curve curve = curves[segment];
    int samples = isAudio() ? 1 : instance.ksmps();
    double step = samples * curve.exponentPerSample();
    double reached = exponent;
    double now = value;
    for (int i = from; i < to; i++) {
      out[i] = now;
      reached += step;
      now = curve.next(now, samples, reached);
    }
    exponent = reached;
    value = now;
    stepsLeft -= to - from;
    return to;
  }

  private void beginSegment() {
    exponent = 0;
    while (--pending > 0) {
      stepsLeft = lengths[++segment];
      if (stepsLeft != 0) {
        return;
      }
      value = targets[segment];
    }
    value = targets[segment];
  }
}
