package org.notchwork.opcode.physical;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * barmodel: a {@link StiffBar}, struck at the note's first sample and heard at a point that sweeps
 * along it, x(t) = (1 + sin(2π·scanRate·t)) / 2. A negative stiffness strikes the last note's bar
 * again, and t runs on.
 */
final class Bar extends Opcode {
  private final double[] out;
  private final Control leftEnd;
  private final Control rightEnd;
  private final Control scanRate;
  private final StiffBar bar = new StiffBar();
  private boolean strikeDue;

  /** In samples. */
  private int age;

  private Bar(Call call) {
    super(call);
    out = call.audioOut(0);
    leftEnd = call.control(0);
    rightEnd = call.control(1);
    scanRate = call.control(4);
  }

  static Form form() {
    return Form.of(
        "aOut <- kLeftEnd, kRightEnd, iStiffness, iHighLoss, kScanRate, iDecayTime, iPosition,"
            + " iVelocity, iWidth",
        Bar::new);
  }

  @Override
  public void init() {
    double stiffness = argument(2);
    if (stiffness >= 0 || !bar.exists()) {
      bar.make(Math.abs(stiffness), argument(3), argument(5), 1 / instance.sampleRate());
      age = 0;
    }
    strikeDue = true;
  }

  @Override
  public void perform(int from, int to) {
    if (!bar.exists()) {
      throw Fault.notInitialised();
    }
    bar.mount(Numbers.round(leftEnd.get()), Numbers.round(rightEnd.get()));
    double fullScale = instance.setup().fullScale();
    // The sweep's sine comes from its last two values: s[n] = 2·cos(ω)·s[n−1] − s[n−2].
    double omega = 2 * Math.PI * scanRate.get() / instance.sampleRate();
    double bend = 2 * Math.cos(omega);
    double sine = Math.sin(omega * (age + 1));
    double lastSine = Math.sin(omega * age);
    for (int i = from; i < to; i++) {
      bar.step();
      if (strikeDue) {
        strikeDue = false;
        bar.strike(argument(6), argument(8), argument(7) / instance.sampleRate());
      }
      out[i] = fullScale * bar.at(0.5 + 0.5 * sine);
      double nextSine = bend * sine - lastSine;
      lastSine = sine;
      sine = nextSine;
    }
    age += to - from;
    bar.restIfInaudible();
  }

  private double argument(int index) {
    return call.control(index).get();
  }
}
