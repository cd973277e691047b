package org.notchwork.opcode.filter;

import org.notchwork.toolkit.filter.Processor;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * A filter of one audio input whose coefficients follow a frequency and perhaps a width or
 * resonance, each at any rate. It is designed again only when one of them changes.
 */
abstract class TunedFilter extends Processor {

  final Signal frequency;
  final Signal shape;
  private final boolean swept;
  private double designedFrequency = Double.NaN;
  private double designedShape;
  private double designedThird;

  /** For a filter whose second and third inputs tune it. */
  TunedFilter(Call call) {
    this(call, call.signal(2));
  }

  TunedFilter(Call call, Signal shape) {
    super(call);
    frequency = call.signal(1);
    this.shape = shape;
    swept = frequency.isAudio() || shape.isAudio();
  }

  /** The shape of a filter that has only a frequency. */
  static Signal noShape() {
    return new Signal(new Control(0));
  }

  abstract void design(double hertz, double shapeValue);

  /** Filters a range with the present design. */
  abstract void filter(int from, int to);

  final double radiansPerHertz() {
    return 2 * Math.PI / instance.sampleRate();
  }

  /** Takes the present design to be the one for these values. */
  final void assumeDesign(double hertz, double shapeValue) {
    designedFrequency = hertz;
    designedShape = shapeValue;
  }

  final void forgetDesign() {
    designedFrequency = Double.NaN;
  }

  /** Notes the value of a third, k-rate parameter of the design. Call it before each block. */
  final void alsoTunedBy(Control third) {
    if (third.get() != designedThird) {
      designedThird = third.get();
      forgetDesign();
    }
  }

  /** Whether the design holds for this whole block, so that a subclass may just filter it. */
  final boolean isSteady() {
    return !swept && isDesignedFor(0);
  }

  private boolean isDesignedFor(int sample) {
    return frequency.at(sample) == designedFrequency && shape.at(sample) == designedShape;
  }

  final void tune(int sample) {
    if (!isDesignedFor(sample)) {
      assumeDesign(frequency.at(sample), shape.at(sample));
      design(designedFrequency, designedShape);
    }
  }

  @Override
  public void perform(int from, int to) {
    int start = from;
    while (start < to) {
      tune(start);
      int end = swept ? start + 1 : to;
      while (end < to && isDesignedFor(end)) {
        end++;
      }
      filter(start, end);
      start = end;
    }
  }
}
