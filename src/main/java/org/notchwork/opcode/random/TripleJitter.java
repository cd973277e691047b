package org.notchwork.opcode.random;

import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * jitter2: the sum of three random lines, each with its own height and frequency. If those are 0 at
 * init, a fixed set stands in for them.
 *
 * <p>Quirk, flat start: unless iRandomStart is set, each line stays at 0 for one period of its own,
 * and then jumps to where the last note's was heading.
 */
final class TripleJitter extends AnyRate {
  private static final int SPAN = RandomSteps.SPAN;

  private final Signal amplitude = call.signal("kAmplitude");
  private final Line[] lines = {
    new Line(1, 0.5, 0.82071231913), new Line(2, 0.3, 7.009019029039107), new Line(3, 0.2, 10)
  };
  private final Control randomStart = call.control("iRandomStart=0");
  private final RandomSources sources = call.writes(RandomSources.KEY);
  private boolean usesDefaults;

  TripleJitter(Call call) {
    super(call, "kOut");
  }

  @Override
  protected void start() {
    // Quirk: the third frequency has no say in this.
    usesDefaults = lines[0].frequency.get() == 0 && lines[1].frequency.get() == 0;
    for (Line line : lines) {
      usesDefaults &= line.height.get() == 0;
      line.start();
    }
  }

  @Override
  protected double at(int sample) {
    double sum = 0;
    for (Line line : lines) {
      sum += line.step();
    }
    return sum * amplitude.at(sample);
  }

  /** One of the three. */
  private final class Line {
    private final Control height;
    private final Control frequency;
    private final double defaultHeight;
    private final double defaultHertz;
    private double origin;
    private double target;
    private double slope;
    private int phase;

    Line(int number, double defaultHeight, double defaultHertz) {
      height = call.control("kHeight" + number);
      frequency = call.control("kFrequency" + number);
      this.defaultHeight = defaultHeight;
      this.defaultHertz = defaultHertz;
    }

    void start() {
      origin = 0;
      slope = 0;
      phase = 0;
      if (randomStart.get() != 0) {
        renew();
      }
    }

    double step() {
      double value = (origin + phase * slope) * (usesDefaults ? defaultHeight : height.get());
      double hertz = usesDefaults ? defaultHertz : frequency.get();
      phase += Numbers.truncate(hertz * (SPAN / instance.controlRate()));
      if (phase >= SPAN) {
        renew();
      }
      return value;
    }

    private void renew() {
      phase &= SPAN - 1;
      origin = target;
      target = sources.bipolar();
      slope = (target - origin) / SPAN;
    }
  }
}
