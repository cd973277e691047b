package org.notchwork.opcode.level;

import java.util.List;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** limit, wrap and mirror: keep a value between two bounds, or at their mean if they cross. */
final class Confine extends AnyRate {
  /** What becomes of a value past a bound. */
  enum Way {
    LIMIT,
    WRAP,
    MIRROR
  }

  private final Way way;
  private final Signal in;
  private final Control lowBound;
  private final Control highBound;

  private Confine(Call call, Way way) {
    super(call);
    call.needsBlocks();
    this.way = way;
    in = call.signal(0);
    lowBound = call.control(1);
    highBound = call.control(2);
  }

  static List<Form> forms(Way way) {
    return List.of(
        Form.initOnly("iOut <- iIn, iLow, iHigh", call -> new Confine(call, way)),
        Form.of("kOut <- kIn, kLow, kHigh", call -> new Confine(call, way)),
        Form.of("aOut <- aIn, kLow, kHigh", call -> new Confine(call, way)));
  }

  @Override
  protected void fill(double[] out, int from, int to) {
    play(in.samples(), out, from, to);
  }

  private void play(double[] source, double[] out, int from, int to) {
    double low = lowBound.get();
    double high = highBound.get();
    if (way == Way.LIMIT && low < high) {
      for (int i = from; i < to; i++) {
        out[i] = limited(source[i], low, high);
      }
      return;
    }
    boolean keepsInside = way == Way.MIRROR && low < high;
    for (int i = from; i < to; i++) {
      double x = source[i];
      out[i] = keepsInside && x >= low && x <= high ? x : confined(x, low, high);
    }
  }

  @Override
  protected double at(int sample) {
    return confined(in.at(sample), lowBound.get(), highBound.get());
  }

  private double confined(double x, double low, double high) {
    if (low >= high) {
      return (low + high) * 0.5;
    }
    if (way == Way.WRAP) {
      return x >= low ? low + (x - low) % (high - low) : high - (high - x) % (high - low);
    }
    return way == Way.MIRROR ? mirrored(x, low, high) : limited(x, low, high);
  }

  private static double limited(double x, double low, double high) {
    return x > high ? high : x >= low ? x : low;
  }

  private static double mirrored(double x, double low, double high) {
    double once = x > high ? high + high - x : x < low ? low + low - x : x;
    if (once >= low && once <= high) {
      return once;
    }
    if (Double.isInfinite(x)) {
      throw new Fault("an infinite value cannot be mirrored");
    }
    double span = high - low;
    double travelled = Math.abs(x - low) % (2 * span);
    return low + (travelled > span ? 2 * span - travelled : travelled);
  }
}
