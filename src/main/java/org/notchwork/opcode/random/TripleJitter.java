package org.notchwork.opcode.random;

import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * jitter2: the sum of three random lines, each with its own height and frequency. If those are 0 at
 * init, a fixed set stands in for them.
 *
 * <p>Quirk, flat start: unless iRandomStart is set, each line stays at 0 for one period of its own,
 * and then jumps to where the last note's was heading.
 */
final class TripleJitter extends Opcode {
  private static final int SPAN = RandomSteps.SPAN;

  private final RandomSources sources;
  private final Control out;
  private final Control amplitude;
  private final Control randomStart;
  private final Line[] lines;
  private boolean usesDefaults;

  private TripleJitter(Call call) {
    super(call);
    sources = call.writes(RandomSources.KEY);
    out = call.controlOut(0);
    amplitude = call.control(0);
    randomStart = call.control(7);
    lines =
        new Line[] {
          new Line(call.control(1), call.control(2), 0.5, 0.82071231913),
          new Line(call.control(3), call.control(4), 0.3, 7.009019029039107),
          new Line(call.control(5), call.control(6), 0.2, 10)
        };
  }

  static Form form() {
    return Form.of(
        "kOut <- kAmplitude, kHeight1, kFrequency1, kHeight2, kFrequency2, kHeight3, kFrequency3,"
            + " iRandomStart=0",
        TripleJitter::new);
  }

  @Override
  public void init() {
    // Quirk: the third frequency has no say in this.
    usesDefaults = lines[0].frequency.get() == 0 && lines[1].frequency.get() == 0;
    for (Line line : lines) {
      usesDefaults &= line.height.get() == 0;
      line.start();
    }
  }

  @Override
  public void perform(int from, int to) {
    double sum = 0;
    for (Line line : lines) {
      sum += line.step();
    }
    out.set(sum * amplitude.get());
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

    Line(Control height, Control frequency, double defaultHeight, double defaultHertz) {
      this.height = height;
      this.frequency = frequency;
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
