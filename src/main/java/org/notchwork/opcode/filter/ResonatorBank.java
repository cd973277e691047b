package org.notchwork.opcode.filter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * resony: the sum of n of reson's filters. Filter j has the base's centre and width times 2^(j·span
 * / n).
 *
 * <p>Quirk, linear spacing: the factor is then j·span / n, so the first filter lies at 0 Hz.
 */
final class ResonatorBank extends Opcode {
  private static final int MAX_FILTERS = 10_000;
  private static final int DEFAULT_FILTERS = 4;

  private static final class Band {
    final PolePair poles = new PolePair();
    double gain;
    double push;
    double last;
    double beforeLast;
  }

  private final double[] out = call.audioOut("aOut");
  private final double[] in = call.audio("aIn");
  private final Control centre = call.control("kCentre");
  private final Control width = call.control("kWidth");
  private final Control countArgument = call.control("iCount");
  private final Control span = call.control("kSpan");
  private final Control linear = call.control("iLinear=0");
  private final Control scalingArgument = call.control("iScaling=0");
  private final Control skip = call.control("iSkip=0");
  private final double[] sum;
  private final List<Band> bands = new ArrayList<>();
  private int count;
  private Scaling scaling = Scaling.NONE;
  private double tunedCentre;
  private double tunedWidth;
  private double tunedSpan;

  ResonatorBank(Call call) {
    super(call);
    sum = new double[out.length];
  }

  @Override
  public void init() {
    if (countArgument.get() > MAX_FILTERS) {
      throw Fault.limit("the number of filters may be at most " + MAX_FILTERS);
    }
    scaling = Scaling.of(scalingArgument);
    int asked = Numbers.round(countArgument.get());
    count = asked < 1 ? DEFAULT_FILTERS : asked;
    while (bands.size() < count) {
      bands.add(new Band());
    }
    for (int j = 0; j < count && skip.get() == 0; j++) {
      bands.get(j).last = 0;
      bands.get(j).beforeLast = 0;
    }
    tunedCentre = Double.NaN;
  }

  private void tune() {
    tunedCentre = centre.get();
    tunedWidth = width.get();
    tunedSpan = span.get();
    double radiansPerHertz = 2 * Math.PI / instance.sampleRate();
    for (int j = 0; j < count; j++) {
      double step = tunedSpan / count * j;
      double hertz = tunedCentre * (Numbers.truncate(linear.get()) != 0 ? step : Math.pow(2, step));
      Band band = bands.get(j);
      band.poles.setCentre(hertz * radiansPerHertz);
      band.poles.setWidth(tunedWidth * (hertz / tunedCentre) * radiansPerHertz);
      band.gain = band.poles.gain(scaling);
      band.push = band.poles.push();
    }
  }

  @Override
  public void perform(int from, int to) {
    if (count == 0) {
      throw Fault.notInitialised();
    }
    if (centre.get() != tunedCentre || width.get() != tunedWidth || span.get() != tunedSpan) {
      tune();
    }
    Arrays.fill(sum, from, to, 0);
    for (int j = 0; j < count; j++) {
      add(bands.get(j), from, to);
    }
    System.arraycopy(sum, from, out, from, to - from);
  }

  private void add(Band band, int from, int to) {
    double gain = band.gain;
    double push = band.push;
    double drag = band.poles.drag();
    double y1 = band.last;
    double y2 = band.beforeLast;
    for (int i = from; i < to; i++) {
      double y = gain * in[i] - drag * y2 + push * y1;
      sum[i] += y;
      y2 = y1;
      y1 = y;
    }
    band.last = Numbers.flush(y1);
    band.beforeLast = Numbers.flush(y2);
  }
}
