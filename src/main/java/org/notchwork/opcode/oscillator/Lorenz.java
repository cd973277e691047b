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
  private final Control[] arguments =
      call.controls("kSigma, kRho, kBeta, kStep, iX, iY, iZ, iSteps, iSkip=0");
  private double placeX;
  private double placeY;
  private double placeZ;

  Lorenz(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (arguments[8].get() == 0) {
      placeX = arguments[4].get();
      placeY = arguments[5].get();
      placeZ = arguments[6].get();
    }
  }

  @Override
  public void perform(int from, int to) {
    if (arguments[7].get() > MOST_STEPS) {
      throw Fault.limit("lorenz may take at most " + MOST_STEPS + " steps for a sample");
    }
    double h = arguments[3].get();
    double pull = arguments[0].get() * h;
    double rho = arguments[1].get();
    double beta = arguments[2].get();
    double x = placeX;
    double y = placeY;
    double z = placeZ;
    for (int i = from - Math.max(1, (int) arguments[7].get()) + 1; i < to; i++) {
      double changeX = (y - x) * pull;
      double changeY = ((rho - z) * x - y) * h;
      z += (x * y - z * beta) * h;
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
