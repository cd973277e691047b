package org.notchwork.opcode.level;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * distort1: y = post (e^((pre + s1) x) - e^((s2 - pre) x)) / (2 cosh(pre x)), a tanh whose two
 * halves the shapes bend. The mode scales the settings: 0 for 16-bit levels, 1 for the orchestra's
 * full scale, and 2 not at all, though there the shapes are shares of the gain before.
 */
final class LopsidedTanh extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final Control gainBefore = call.control("kGainBefore");
  private final Control gainAfter = call.control("kGainAfter");
  private final Control positiveShape = call.control("kPositiveShape");
  private final Control negativeShape = call.control("kNegativeShape");
  private final Control modeArgument = call.control("iMode=0");

  LopsidedTanh(Call call) {
    super(call);
  }

  @Override
  public void perform(int from, int to) {
    double mode = modeArgument.get();
    if (mode >= 1.5) {
      shape(
          gainBefore.get(),
          gainAfter.get(),
          positiveShape.get() * gainBefore.get(),
          -negativeShape.get() * gainBefore.get(),
          from,
          to);
      return;
    }
    double fullScale = mode < 0.5 ? 32768 : instance.setup().fullScale();
    double after = gainAfter.get() * (mode < 0.5 ? 20000 : 0.61035156 * fullScale);
    double perShape = 4.096 / fullScale;
    shape(
        gainBefore.get() * 6.5536 / fullScale,
        after,
        positiveShape.get() * perShape,
        negativeShape.get() * perShape,
        from,
        to);
  }

  private void shape(
      double before, double after, double positive, double negative, int from, int to) {
    boolean plain = positive == 0 && negative == 0;
    double[] source = in.samples();
    double[] target = out.samples();
    for (int i = from; i < to; i++) {
      double x = source[i];
      double grown = Math.exp(x * before);
      double shrunk = 1 / grown;
      double difference =
          plain
              ? grown - shrunk
              : Math.exp(x * (before + positive)) - Math.exp(x * (negative - before));
      target[i] = difference / (grown + shrunk) * after;
    }
  }
}
