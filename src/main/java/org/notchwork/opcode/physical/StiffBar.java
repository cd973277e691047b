package org.notchwork.opcode.physical;

import static org.notchwork.dsp.jit.Fused.mulAdd;

import java.util.Arrays;
import java.util.List;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;

/**
 * A bar of length 1 that obeys u_tt = −K²·u_xxxx − σ·u_t + b·u_txx, by Bilbao's finite differences.
 * With a time step k, a spacing h, and D the second difference along the bar:
 *
 * <pre>
 * (1 + γ)·u⁺ = 2u − (1 − γ)·u⁻ − λ²·D(D(u)) + ν·D(u − u⁻)
 * λ = K·k/h²     ν = b·k/h²     γ = σ·k/2 = 10^(3k / decayTime) − 1
 * </pre>
 *
 * <p>The grid is the finest that is stable: h² ≥ k·(b + √(b² + 4K²)).
 */
final class StiffBar {
  private static final int MAX_INTERVALS = 100_000;
  private static final double INAUDIBLE = 1e-250;

  /** The points beyond each end that D(D(u)) reaches. */
  private static final int MARGIN = 2;

  /** How an end is held, in the order of the opcode's numbers. */
  private enum End {
    /** Quirk: Csound accepts 0, and does nothing at that end. */
    UNTENDED,
    /** u = u_x = 0. */
    CLAMPED,
    /** u = u_xx = 0. */
    PIVOTING,
    /** u_xx = u_xxx = 0. */
    FREE;

    private static final List<End> ALL = List.of(values());

    static End numbered(int number) {
      if (number < 0 || number >= ALL.size()) {
        throw new Fault("each end must be 1 (clamped), 2 (pivoting) or 3 (free)");
      }
      return ALL.get(number);
    }

    /** Makes the condition hold at a point, from which the bar lies in direction {@code in}. */
    void impose(double[] u, int at, int in) {
      if (this == FREE) {
        double slope = u[at] - u[at + in];
        u[at - in] = u[at] + slope;
        u[at - 2 * in] = u[at] + 2 * slope;
      } else if (this == PIVOTING) {
        u[at] = 0;
        u[at - in] = -u[at + in];
      } else if (this == CLAMPED) {
        u[at] = 0;
        u[at + in] = 0;
      }
    }
  }

  /** The equation solved for u⁺: what u and u⁻ weigh at a distance of 0, 1 and 2 points. */
  private record Stencil(double u0, double u1, double u2, double past0, double past1) {
    static Stencil of(double lambda, double nu, double gamma) {
      double bending = lambda * lambda;
      double divisor = 1 + gamma;
      return new Stencil(
          (2 - 6 * bending - 2 * nu) / divisor,
          (4 * bending + nu) / divisor,
          -bending / divisor,
          (2 * nu - 1 + gamma) / divisor,
          -nu / divisor);
    }
  }

  private Stencil stencil = new Stencil(0, 0, 0, 0, 0);
  private End left = End.UNTENDED;
  private End right = End.UNTENDED;
  private int intervals;
  private double[] shape = {};
  private double[] pastShape = {};
  private double[] spare = {};

  /** Makes it a new bar, at rest. */
  void make(double stiffness, double highLoss, double decayTime, double tick) {
    double finest = 1 / Math.sqrt(tick * (highLoss + Math.hypot(highLoss, 2 * stiffness)));
    if (!Double.isFinite(finest)) {
      throw new Fault("a bar needs some stiffness or some high-frequency loss");
    }
    if (finest > MAX_INTERVALS) {
      throw Fault.limit("a bar's grid may have at most " + MAX_INTERVALS + " intervals");
    }
    intervals = (int) finest;
    double mesh = tick * intervals * intervals;
    stencil = Stencil.of(stiffness * mesh, highLoss * mesh, Math.pow(10, 3 * tick / decayTime) - 1);
    int points = intervals + 1 + 2 * MARGIN;
    shape = Numbers.buffer(shape, points, "a bar");
    pastShape = Numbers.buffer(pastShape, points, "a bar");
    spare = Numbers.buffer(spare, points, "a bar");
  }

  boolean exists() {
    return shape.length > 0;
  }

  void mount(int leftEnd, int rightEnd) {
    left = End.numbered(leftEnd);
    right = End.numbered(rightEnd);
  }

  void step() {
    double[] u = shape;
    double[] past = pastShape;
    double[] next = spare;
    left.impose(u, MARGIN, 1);
    right.impose(u, u.length - 1 - MARGIN, -1);
    Stencil w = stencil;
    // The neighbours move along in registers, so each point is loaded once.
    double farLeft = u[0];
    double nearLeft = u[1];
    double here = u[2];
    double nearRight = u[3];
    double pastLeft = past[1];
    double pastHere = past[2];
    for (int x = MARGIN; x < u.length - MARGIN; x++) {
      double farRight = u[x + 2];
      double pastRight = past[x + 1];
      double sum = mulAdd(w.past0, pastHere, w.past1 * (pastLeft + pastRight));
      sum = mulAdd(w.u1, nearLeft + nearRight, mulAdd(w.u2, farLeft + farRight, sum));
      next[x] = mulAdd(w.u0, here, sum);
      farLeft = nearLeft;
      nearLeft = here;
      here = nearRight;
      nearRight = farRight;
      pastLeft = pastHere;
      pastHere = pastRight;
    }
    shape = next;
    pastShape = u;
    spare = past;
  }

  /** Adds a raised cosine that reaches {@code width} to each side. The last point is spared. */
  void strike(double centre, double width, double height) {
    for (int point = 0; point < intervals; point++) {
      double distance = Math.abs((double) point / intervals - centre);
      if (distance <= width) {
        shape[MARGIN + point] += height * (1 + Math.cos(Math.PI * distance / width)) / 2;
      }
    }
  }

  /** The displacement at x, from 0 to 1. */
  double at(double x) {
    double place = x * intervals;
    int point = (int) place;
    double here = shape[MARGIN + point];
    return here + (shape[MARGIN + point + 1] - here) * (place - point);
  }

  void restIfInaudible() {
    for (int x = 0; x < shape.length; x++) {
      if (!(Math.abs(shape[x]) + Math.abs(pastShape[x]) < INAUDIBLE)) {
        return;
      }
    }
    Arrays.fill(shape, 0);
    Arrays.fill(pastShape, 0);
  }
}
