package org.notchwork.opcode.filter;

import java.util.Arrays;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * filter2: any transfer function, in direct form II. w[n] = x[n] - a1 w[n-1] - a2 w[n-2] - …, and
 * y[n] = b0 w[n] + b1 w[n-1] + ….
 */
final class GeneralFilter extends AnyRate {
  private static final int MAX_ORDER = 50;

  private final Signal in = call.signal("#In");
  private final Control forwardCount = call.control("iForwardCount");
  private final Control feedbackCount = call.control("iFeedbackCount");
  private final Control[] coefficients = call.controls("iCoefficient...");

  /** Indexed by delay, and 0 where the orchestra gave none. */
  private final double[] forward = new double[MAX_ORDER + 1];

  private final double[] feedback = new double[MAX_ORDER + 1];
  private final double[] past = new double[MAX_ORDER + 1];
  private int order = -1;

  GeneralFilter(Call call) {
    super(call);
  }

  @Override
  protected void start() {
    int zeros = Numbers.truncate(forwardCount.get()) - 1;
    int poles = Numbers.truncate(feedbackCount.get());
    if (Math.min(zeros, poles) < 0 || Math.max(zeros, poles) > MAX_ORDER) {
      throw new Fault("there must be 1 to 51 forward and 0 to 50 feedback coefficients");
    }
    int needed = 1 + zeros + poles;
    if (coefficients.length < needed) {
      throw new Fault(
          "the counts call for " + needed + " coefficients, not " + coefficients.length);
    }
    order = Math.max(zeros, poles);
    for (int delay = 0; delay <= order; delay++) {
      forward[delay] = delay <= zeros ? coefficients[delay].get() : 0;
      feedback[delay] = delay > 0 && delay <= poles ? coefficients[zeros + delay].get() : 0;
    }
    Arrays.fill(past, 0);
  }

  @Override
  protected double at(int sample) {
    if (order < 0) {
      throw Fault.notInitialised();
    }
    double fed = in.at(sample);
    double tapped = 0;
    for (int delay = order; delay > 0; delay--) {
      double w = past[delay - 1];
      fed -= feedback[delay] * w;
      tapped += forward[delay] * w;
      past[delay] = w;
    }
    past[0] = Numbers.flush(fed);
    return forward[0] * fed + tapped;
  }
}
