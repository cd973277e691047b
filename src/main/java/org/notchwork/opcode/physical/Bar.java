package org.notchwork.opcode.physical;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * barmodel: a {@link StiffBar}, struck at the note's first sample and heard at a point that sweeps
 * along it, x(t) = (1 + sin(2π·scanRate·t)) / 2. A negative stiffness strikes the last note's bar
 * again, and t runs on.
 */
final class Bar extends Opcode {
  private final double[] out = call.audioOut("aOut");
  private final Control leftEnd = call.control("kLeftEnd");
  private final Control rightEnd = call.control("kRightEnd");
  private final Control askedStiffness = call.control("iStiffness");
  private final Control highLoss = call.control("iHighLoss");
  private final Control scanRate = call.control("kScanRate");
  private final Control decayTime = call.control("iDecayTime");
  private final Control position = call.control("iPosition");
  private final Control velocity = call.control("iVelocity");
  private final Control width = call.control("iWidth");
  private final StiffBar bar = new StiffBar();
  private boolean strikeDue;

  /** In samples. */
  private int age;

  Bar(Call call) {
    super(call);
  }

  @Override
  public void init() {
    double stiffness = askedStiffness.get();
    if (stiffness >= 0 || !bar.exists()) {
      bar.make(Math.abs(stiffness), highLoss.get(), decayTime.get(), 1 / instance.sampleRate());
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
        bar.strike(position.get(), width.get(), velocity.get() / instance.sampleRate());
      }
      out[i] = fullScale * bar.at(0.5 + 0.5 * sine);
      double nextSine = bend * sine - lastSine;
      lastSine = sine;
      sine = nextSine;
    }
    age += to - from;
    bar.restIfInaudible();
  }
}
