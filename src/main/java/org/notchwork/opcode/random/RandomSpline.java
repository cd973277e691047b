package org.notchwork.opcode.random;

import java.util.List;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** jspline and rspline: cubics through random values, each at a random speed. */
final class RandomSpline extends AnyRate {
  private final RandomSources sources;
  private final boolean ranged;
  private final Signal first;
  private final Signal second;
  private final Control[] speeds;
  private boolean fresh;
  private double phase;
  private double step;
  private double from;
  private double to;
  private double beyond;
  private double startSlope;
  private double endSlope;

  private RandomSpline(Call call, boolean ranged) {
    super(call);
    call.needsBlocks();
    this.ranged = ranged;
    sources = call.writes(RandomSources.KEY);
    first = call.signal(0);
    second = call.signal(1);
    speeds = call.controls(ranged ? 2 : 1);
  }

  static List<Form> aroundZero() {
    return both("xAmplitude, kSlowest, kFastest", call -> new RandomSpline(call, false));
  }

  static List<Form> inRange() {
    return both("xLeast, xMost, kSlowest, kFastest", call -> new RandomSpline(call, true));
  }

  @Override
  protected void start() {
    to = draw();
    beyond = draw();
    endSlope = 0;
    phase = 0;
    fresh = true;
  }

  private double draw() {
    return ranged ? sources.unipolar() : sources.bipolar();
  }

  @Override
  protected double at(int sample) {
    phase += fresh ? 0 : step;
    if (fresh || phase >= 1) {
      beginCurve();
    }
    double chord = to - from;
    double cube = startSlope + endSlope - 2 * chord;
    double square = 3 * chord - endSlope - 2 * startSlope;
    double value = ((cube * phase + square) * phase + startSlope) * phase + from;
    int at = fromBlockStart(sample);
    if (!ranged) {
      return value * first.at(at);
    }
    // Csound follows an a-rate upper limit only if the lower one is a-rate too.
    return value * (second.at(first.isAudio() ? at : 0) - first.at(at)) + first.at(at);
  }

  private void beginCurve() {
    fresh = false;
    step =
        (sources.unipolar() * (speeds[1].get() - speeds[0].get()) + speeds[0].get()) * (1 / rate());
    step = step == 0 && !ranged ? 1 : step;
    phase -= phase > 1 ? Math.ceil(phase) - 1 : 0;
    from = to;
    to = beyond;
    // Csound's a-rate rspline draws from -1 to 1 once it runs, and so leaves its range.
    beyond = isAudio() ? sources.bipolar() : draw();
    startSlope = endSlope;
    endSlope = (beyond - from) * 0.5;
  }
}
