package org.notchwork.opcode.physical;

import org.notchwork.unit.Call;

/** vibes: metal bars for {@link Mallets}. Quirk: they are never damped, whatever time is given. */
final class Vibraphone extends Mallets {
  private static final Bars METAL =
      new Bars(
          new double[] {1, 2.01, 3.9, 14.37},
          new double[] {0.99995, 0.99991, 0.99992, 0.9999},
          0,
          16);

  Vibraphone(Call call) {
    super(call, METAL);
    call.accept("iDamping");
  }

  @Override
  void aim(double hardness, double angle) {
    setStroke(
        2 + 22.66 * hardness,
        0.2 + 1.6 * hardness,
        0,
        0.025 * Math.sin(angle),
        0.015 * Math.sin(0.1 + 2.01 * angle),
        0.015 * Math.sin(3.95 * angle),
        0.015);
  }

  @Override
  boolean isDampedNow() {
    return false;
  }
}
