package org.notchwork.opcode.oscillator;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * planet: a body at r between two stars, which lie on the z axis at s = ±separation/2. With a step
 * h:
 *
 * <pre>
 * a = Σ mass·(s − r) / (|s − r|² + 1)^1.5     v ← (1 − friction/10000)·v + h·a     r ← r + h·v
 * </pre>
 *
 * <p>The orbit is chaotic, so the arithmetic has to be in just this order.
 */
final class Planet extends Opcode {
  private final Signal[] outs = call.signalOuts("aX, aY, aZ");
  private final Signal firstMass = call.signal("kMass1");
  private final Signal secondMass = call.signal("kMass2");
  private final Signal separation = call.signal("kSeparation");
  private final Control[] firstPlace = call.controls("iX, iY, iZ");
  private final Control[] firstVelocity = call.controls("iSpeedX, iSpeedY, iSpeedZ");
  private final Control askedStep = call.control("iStep");
  private final Control friction = call.control("iFriction=0");
  private final Control skip = call.control("iSkip=0");
  private final double[] place = new double[3];
  private final double[] velocity = new double[3];
  private double step;
  private double kept;

  Planet(Call call) {
    super(call);
  }

  @Override
  public void init() {
    if (skip.get() == 0) {
      for (int axis = 0; axis < place.length; axis++) {
        place[axis] = firstPlace[axis].get();
        velocity[axis] = firstVelocity[axis].get();
      }
      step = askedStep.get();
      kept = 1 - friction.get() * 1e-4;
    }
  }

  @Override
  public void perform(int from, int to) {
    for (int i = from; i < to; i++) {
      double x = place[0];
      double y = place[1];
      double toFirst = separation.at(i) * 0.5 - place[2];
      double toSecond = separation.at(i) * -0.5 - place[2];
      double first = pull(firstMass.at(i), x * x + y * y + (toFirst * toFirst + 1));
      double second = pull(secondMass.at(i), x * x + y * y + (toSecond * toSecond + 1));
      move(0, (first + second) * -x, i);
      move(1, (first + second) * -y, i);
      move(2, first * toFirst + second * toSecond, i);
    }
  }

  private static double pull(double mass, double square) {
    return mass / (square * Math.sqrt(square));
  }

  private void move(int axis, double acceleration, int sample) {
    velocity[axis] = Numbers.flush(kept * velocity[axis] + step * acceleration);
    place[axis] = Numbers.flush(place[axis] + step * velocity[axis]);
    outs[axis].set(sample, place[axis]);
  }
}
