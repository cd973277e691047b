package org.notchwork.opcode.random;

import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** jspline and rspline: cubics through random values, each at a random speed. */
final class RandomSpline extends AnyRate {
  private final RandomSources sources = call.writes(RandomSources.KEY);
  private final boolean ranged;
  private final Signal first;
  private final Signal second;
  private final Control slowest;
  private final Control fastest;
  private final boolean holdsSecond;
  private boolean fresh;
  private double phase;
  private double step;
  private double from;
  private double to;
  private double beyond;
  private double startSlope;
  private double endSlope;

  RandomSpline(Call call, boolean ranged) {
    super(call);
    this.ranged = ranged;
    first = call.signal(ranged ? "xLeast" : "xAmplitude");
    second = ranged ? call.signal("xMost") : first;
    slowest = call.control("kSlowest");
    fastest = call.control("kFastest");
    // Csound follows an a-rate upper limit only if the lower one is a-rate too.
    holdsSecond = second.isAudio() && !first.isAudio();
    if (holdsSecond) {
      call.needsBlocks();
    }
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
    return value * (second.at(holdsSecond ? 0 : at) - first.at(at)) + first.at(at);
  }

  private void beginCurve() {
    fresh = false;
    step = (sources.unipolar() * (fastest.get() - slowest.get()) + slowest.get()) * (1 / rate());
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
