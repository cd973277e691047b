package org.notchwork.opcode.level;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * polynomial: y = c0 + c1 x + c2 x^2 + …. chebyshevpoly weighs the polynomials T0 = 1, T1 = x and
 * T(n+1) = 2 x T(n) - T(n-1) instead, which are first multiplied out into powers of x.
 */
final class Polynomial extends Opcode {
  /** Soon after this, the coefficients of a Chebyshev polynomial overflow. */
  private static final int MAX_CHEBYSHEV_WEIGHTS = 800;

  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control[] given = call.controls("kConstant, kWeight...");
  private final boolean chebyshev;
  private final double[] weights;
  private final double[] coefficients;

  /** Two neighbouring Chebyshev polynomials: one has only even powers, and the other only odd. */
  private final double[] neighbours;

  private Polynomial(Call call, boolean chebyshev) {
    super(call);
    this.chebyshev = chebyshev;
    weights = new double[given.length];
    coefficients = chebyshev ? new double[weights.length] : weights;
    neighbours = new double[chebyshev ? weights.length : 0];
  }

  static Form form(boolean chebyshev) {
    return Form.of(call -> new Polynomial(call, chebyshev));
  }

  @Override
  public void perform(int from, int to) {
    boolean changed = false;
    double[] source = in.samples();
    double[] target = out.samples();
    for (int order = 0; order < weights.length; order++) {
      changed |= weights[order] != given[order].get();
      weights[order] = given[order].get();
    }
    if (changed && chebyshev) {
      multiplyOut();
    }
    int highest = coefficients.length - 1;
    for (int i = from; i < to; i++) {
      double x = source[i];
      double y = coefficients[highest];
      for (int power = highest - 1; power >= 0; power--) {
        y = y * x + coefficients[power];
      }
      target[i] = y;
    }
  }

  private void multiplyOut() {
    if (weights.length > MAX_CHEBYSHEV_WEIGHTS) {
      throw Fault.limit("the number of weights may be at most " + MAX_CHEBYSHEV_WEIGHTS);
    }
    Arrays.fill(coefficients, 0);
    Arrays.fill(neighbours, 0);
    for (int order = 0; order < weights.length; order++) {
      for (int power = order % 2; power <= order; power += 2) {
        double raised = power == 0 ? 0 : 2 * neighbours[power - 1];
        neighbours[power] = order < 2 ? 1 : raised - neighbours[power];
        coefficients[power] += weights[order] * neighbours[power];
      }
    }
  }
}
