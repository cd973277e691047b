package org.notchwork.opcode.level;

import java.util.List;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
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
  private final Signal in = call.signal("#In");
  private final Signal lowBound = call.signal("?Low");
  private final Signal highBound = call.signal("?High");

  private Confine(Call call, Way way) {
    super(call);

    this.way = way;
  }

  static List<Form> forms(Way way) {
    return Form.atRates("ika", call -> new Confine(call, way));
  }

  @Override
  protected void fill(double[] out, int from, int to) {
    if (!in.varies() || lowBound.varies() || highBound.varies()) {
      super.fill(out, from, to);
      return;
    }
    double[] source = in.samples();
    double low = lowBound.at(from);
    double high = highBound.at(from);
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
    return confined(in.at(sample), lowBound.at(sample), highBound.at(sample));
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
