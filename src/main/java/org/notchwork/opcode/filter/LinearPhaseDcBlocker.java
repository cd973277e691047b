package org.notchwork.opcode.filter;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * dcblock2: the input, delayed, less the result of four moving averages in series.
 *
 * <p>Quirk, longest window: a reused instance keeps the longest delays that it has had, although it
 * scales and clears them for the present order.
 */
final class LinearPhaseDcBlocker extends Opcode {
  static final int MAX_ORDER = 1 << 20;
  private static final int DEFAULT_ORDER = 128;
  private static final int LEAST_ORDER = 4;
  private static final int AVERAGES = 4;

  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control orderArgument = call.control("iOrder=0");
  private final Control skip = call.control("iSkip=0");
  private final double[] sums = new double[AVERAGES];
  private double[] delayed = {};

  /** The windows of the averages, interleaved. */
  private double[] windows = {};

  private int delayPosition;
  private int windowPosition;
  private double scale;

  LinearPhaseDcBlocker(Call call) {
    super(call);
  }

  @Override
  public void init() {
    int wanted = (int) orderArgument.get();
    if (wanted > MAX_ORDER) {
      throw Fault.limit("the order may be at most " + MAX_ORDER);
    }
    int order = wanted == 0 ? DEFAULT_ORDER : Math.max(wanted, LEAST_ORDER);
    int delay = 2 * (order - 1);
    scale = 1.0 / order;
    if (delayed.length < delay) {
      delayed = new double[delay];
      windows = new double[AVERAGES * order];
    }
    if (skip.get() == 0) {
      Arrays.fill(sums, 0);
      Arrays.fill(delayed, 0, delay, 0);
      Arrays.fill(windows, 0, AVERAGES * order, 0);
      delayPosition = 0;
      windowPosition = 0;
    }
  }

  @Override
  public void perform(int from, int to) {
    if (delayed.length == 0) {
      throw Fault.notInitialised();
    }
    double[] w = windows;
    double first = sums[0];
    double second = sums[1];
    double third = sums[2];
    double fourth = sums[3];
    int place = delayPosition;
    int at = windowPosition;
    double[] source = in.samples();
    double[] target = out.samples();
    for (int i = from; i < to; i++) {
      double x = source[i];
      double dry = delayed[place];
      delayed[place] = x;
      first += x - w[at];
      w[at] = x;
      second += first * scale - w[at + 1];
      w[at + 1] = first * scale;
      third += second * scale - w[at + 2];
      w[at + 2] = second * scale;
      fourth += third * scale - w[at + 3];
      w[at + 3] = third * scale;
      target[i] = dry - fourth * scale;
      place = place + 1 == delayed.length ? 0 : place + 1;
      at = at + AVERAGES == w.length ? 0 : at + AVERAGES;
    }
    sums[0] = first;
    sums[1] = second;
    sums[2] = third;
    sums[3] = fourth;
    delayPosition = place;
    windowPosition = at;
  }
}
