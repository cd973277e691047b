package org.notchwork.opcode.oscillator;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * lorenz: Lorenz's equations, by Euler's method with a step h.
 *
 * <pre>
 * x′ = σ·(y − x)     y′ = (ρ − z)·x − y     z′ = x·y − β·z
 * </pre>
 *
 * <p>They are chaotic, so the arithmetic has to be in just this order. Quirk: only the first sample
 * of a block takes iSteps steps; the others take one.
 */
final class Lorenz extends Opcode {
  private static final int MOST_STEPS = 1_000_000;

  private final double[] outX = call.audioOut("aX");
  private final double[] outY = call.audioOut("aY");
  private final double[] outZ = call.audioOut("aZ");
  private final Control sigma = call.control("kSigma");
  private final Control rho = call.control("kRho");
  private final Control beta = call.control("kBeta");
  private final Control step = call.control("kStep");
  private final Control firstX = call.control("iX");
  private final Control firstY = call.control("iY");
  private final Control firstZ = call.control("iZ");
  private final Control steps = call.control("iSteps");
  private final Control skip = call.control("iSkip=0");
  private double placeX;
  private double placeY;
  private double placeZ;

  Lorenz(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      placeX = firstX.get();
      placeY = firstY.get();
      placeZ = firstZ.get();
    }
  }

  @Override
  public void perform(int from, int to) {
    if (steps.get() > MOST_STEPS) {
      throw Fault.limit("lorenz may take at most " + MOST_STEPS + " steps for a sample");
    }
    double h = step.get();
    double pull = sigma.get() * h;
    double x = placeX;
    double y = placeY;
    double z = placeZ;
    for (int i = from - Math.max(1, (int) steps.get()) + 1; i < to; i++) {
      double changeX = (y - x) * pull;
      double changeY = ((rho.get() - z) * x - y) * h;
      z += (x * y - z * beta.get()) * h;
      x += changeX;
      y += changeY;
      if (i >= from) {
        outX[i] = x;
        outY[i] = y;
        outZ[i] = z;
      }
    }
    placeX = x;
    placeY = y;
    placeZ = z;
  }
}
