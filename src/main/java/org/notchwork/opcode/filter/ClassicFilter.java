package org.notchwork.opcode.filter;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * clfilt: a Butterworth or Chebyshev filter, as biquads from the bilinear transform.
 *
 * <p>Pair m of n has the angle θ = π(m + ½)/2n and the analogue pole -sinh(u)·sin θ + j·cosh(u)·cos
 * θ, where u = asinh(1/ε)/2n; both hyperbolic factors are 1 for Butterworth. The inverse Chebyshev
 * filter swaps the frequency axis, and has its zeros at cos θ.
 */
final class ClassicFilter extends TunedFilter {
  private static final int MAX_POLES = 80;

  private enum Kind {
    BUTTERWORTH,
    CHEBYSHEV,
    INVERSE_CHEBYSHEV
  }

  /** The analogue section (s² + zeroSquared) or gain, over s² + damping·s + poleSquared. */
  private static final class Pair {
    final Section section = new Section();
    double damping;
    double poleSquared;
    double zeroSquared;
    double gain;
  }

  private final Signal cutoff = tuning("kCutoff");
  private final Control highPass = call.control("iHighPass");
  private final Control poles = call.control("iPoles");
  private final Control kindArgument = call.control("iKind=0");
  private final Control ripple = call.control("iRipple=1");
  private final Control stopLevel = call.control("iStopLevel=1");
  private final Control skip = call.control("iSkip=0");
  private final List<Pair> pairs = new ArrayList<>();
  private int count;
  private boolean hasZeros;
  private boolean mirrored;

  ClassicFilter(Call call) {
    super(call);
  }

  @Override
  public void init() {
    int type = Numbers.truncate(highPass.get());
    if (type != 0 && type != 1) {
      throw new Fault("the type must be 0 (low-pass) or 1 (high-pass), not " + type);
    }
    int kindNumber = Numbers.truncate(kindArgument.get());
    if (kindNumber < 0 || kindNumber > 2) {
      throw new Fault("the kind must be 0, 1 or 2, not " + kindNumber);
    }
    if (!(poles.get() >= 1 && poles.get() <= MAX_POLES)) {
      throw new Fault("there must be 1 to " + MAX_POLES + " poles, not " + poles.get());
    }
    Kind kind = Kind.values()[kindNumber];
    count = (int) ((poles.get() + 1) / 2);
    if (2 * count != poles.get()) {
      instance.warn("poles come in pairs, so there are " + 2 * count);
    }
    hasZeros = kind == Kind.INVERSE_CHEBYSHEV;
    mirrored = hasZeros != (type == 1);
    placePoles(kind);
    forgetDesign();
    for (int m = 0; m < count && skip.get() == 0; m++) {
      pairs.get(m).section.clear();
    }
  }

  private void placePoles(Kind kind) {
    double epsilon = epsilon(kind);
    double spread = Math.log(1 / epsilon + Math.sqrt(1 / (epsilon * epsilon) + 1)) / (2 * count);
    double width = kind == Kind.BUTTERWORTH ? 1 : Math.sinh(spread);
    double height = kind == Kind.BUTTERWORTH ? 1 : Math.cosh(spread);
    while (pairs.size() < count) {
      pairs.add(new Pair());
    }
    for (int m = 0; m < count; m++) {
      double angle = Math.PI * (m + 0.5) / (2 * count);
      double real = width * Math.sin(angle);
      double imaginary = height * Math.cos(angle);
      Pair pair = pairs.get(m);
      pair.damping = 2 * real;
      pair.poleSquared = real * real + imaginary * imaginary;
      pair.zeroSquared = Math.cos(angle) * Math.cos(angle);
      pair.gain = pair.poleSquared;
    }
    if (kind == Kind.CHEBYSHEV) {
      pairs.get(0).gain /= Math.sqrt(1 + epsilon * epsilon);
    }
  }

  /** From the levels in dB, whose signs do not count. A level of 0 stands for the default. */
  private double epsilon(Kind kind) {
    if (kind == Kind.INVERSE_CHEBYSHEV) {
      double depth = stopLevel.get() == 0 || stopLevel.get() == 1 ? 60 : Math.abs(stopLevel.get());
      return 1 / Math.sqrt(Math.pow(10, depth / 10) - 1);
    }
    return Math.sqrt(Math.pow(10, (ripple.get() == 0 ? 1 : Math.abs(ripple.get())) / 10) - 1);
  }

  @Override
  void design(int sample) {
    double tangent = Math.tan(cutoff.at(sample) * radiansPerHertz() / 2);
    double k = mirrored ? tangent : 1 / tangent;
    double twice = mirrored ? -2 : 2;
    for (int m = 0; m < count; m++) {
      Pair pair = pairs.get(m);
      double outer = hasZeros ? pair.zeroSquared + k * k : pair.gain;
      double middle = hasZeros ? pair.zeroSquared - k * k : pair.gain;
      pair.section.set(
          outer,
          twice * middle,
          outer,
          pair.poleSquared + k * (k + pair.damping),
          twice * (pair.poleSquared - k * k),
          pair.poleSquared + k * (k - pair.damping));
    }
  }

  @Override
  void filter(double[] in, double[] out, int from, int to) {
    for (int m = 0; m < count; m++) {
      pairs.get(m).section.filter(m == 0 ? in : out, out, from, to);
    }
  }
}
