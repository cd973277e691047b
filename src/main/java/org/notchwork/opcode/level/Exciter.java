package org.notchwork.opcode.level;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * exciter: the treble of a signal, put through a valve at twice the sample rate, and then limited
 * to the band from the frequency to the ceiling. Only those new partials are put out.
 *
 * <p>Quirk, half shaped: above 48 kHz every other oversampled point bypasses the valve.
 */
final class Exciter extends Opcode {
  private static final double BAND_Q = 0.707;

  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control frequency = call.control("kFrequency");
  private final Control highest = call.control("kCeiling");
  private final Control harmonics = call.control("kHarmonics");
  private final Control blend = call.control("kBlend");
  private final FourPoles treble = new FourPoles();
  private final FourPoles upward = new FourPoles();
  private final Valve valve = new Valve(instance.sampleRate());
  private final FourPoles downward = new FourPoles();
  private final FourPoles floor = new FourPoles();
  private final FourPoles ceiling = new FourPoles();
  private double designedFloor;
  private double designedCeiling;

  Exciter(Call call) {
    super(call);
    double rate = instance.sampleRate();
    double edge = (rate > 50_000 ? 0.5 * rate : 25_000) / (2 * rate);
    upward.design(false, edge, 0.8);
    downward.design(false, edge, 0.8);
  }

  @Override
  public void init() {
    for (FourPoles filter : new FourPoles[] {treble, upward, downward, floor, ceiling}) {
      filter.clear();
    }
    valve.clear();
    designedFloor = 0;
    designedCeiling = 0;
  }

  @Override
  public void perform(int from, int to) {
    tune();
    double fullScale = instance.setup().fullScale();
    boolean shapesBoth = instance.sampleRate() <= 48_000;
    double[] source = in.samples();
    double[] target = out.samples();
    for (int i = from; i < to; i++) {
      double kept =
          downward.filter(valve.shape(upward.filter(treble.filter(source[i] / fullScale))));
      double between = upward.filter(0);
      downward.filter(shapesBoth ? valve.shape(between) : between);
      target[i] = ceiling.filter(floor.filter(kept)) * fullScale;
    }
  }

  private void tune() {
    if (frequency.get() != designedFloor) {
      designedFloor = frequency.get();
      treble.design(true, designedFloor / instance.sampleRate(), BAND_Q);
      floor.design(true, designedFloor / instance.sampleRate(), BAND_Q);
    }
    if (highest.get() != designedCeiling) {
      designedCeiling = highest.get();
      ceiling.design(false, designedCeiling / instance.sampleRate(), BAND_Q);
    }
    valve.tune(harmonics.get(), blend.get());
  }

  /** Two equal low-pass or high-pass biquads from Bristow-Johnson's cookbook, in direct form II. */
  private static final class FourPoles {
    private final double[] past = new double[4];
    private double outer;
    private double middle;
    private double push;
    private double drag;

    void design(boolean highPass, double cyclesPerSample, double quality) {
      double cosine = Math.cos(2 * Math.PI * cyclesPerSample);
      double damping = Math.sin(2 * Math.PI * cyclesPerSample) / (2 * quality);
      outer = 0.5 * (highPass ? 1 + cosine : 1 - cosine) / (1 + damping);
      middle = highPass ? -2 * outer : 2 * outer;
      push = 2 * cosine / (1 + damping);
      drag = (1 - damping) / (1 + damping);
    }

    void clear() {
      Arrays.fill(past, 0);
    }

    double filter(double x) {
      return section(2, section(0, x));
    }

    private double section(int at, double x) {
      double w1 = past[at];
      double w2 = past[at + 1];
      double w = x - drag * w2 + push * w1;
      past[at] = Numbers.flush(w);
      past[at + 1] = w1;
      return outer * (w + w2) + middle * w1;
    }
  }
}
