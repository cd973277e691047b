package org.notchwork.opcode.midi;

import org.notchwork.toolkit.filter.OnePole;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** ctrl7 as a signal: its value through a k-rate one-pole low-pass, then joined by lines. */
final class SmoothedController extends Opcode {
  private static final double USUAL_CUTOFF = 5;

  private final double[] out = call.audioOut("aValue");
  private final Control value = new Control(0);
  private final Controller controller = new Controller(call, value, 1, true);
  private final Control cutoff = call.control("iCutoff=0");
  private double pole;
  private double smoothed;
  private double reached;

  SmoothedController(Call call) {
    super(call);
  }

  @Override
  public void init() {
    controller.init();
    pole = OnePole.pole(cutoff.get() > 0 ? cutoff.get() : USUAL_CUTOFF, instance.controlRate());
    smoothed = 0;
    reached = 0;
  }

  @Override
  public void perform(int from, int to) {
    controller.perform(from, to);
    smoothed = Numbers.flush((1 - pole) * value.get() + pole * smoothed);
    double step = (smoothed - reached) / (to - from);
    double now = reached;
    for (int i = from; i < to; i++) {
      now += step;
      out[i] = now;
    }
    reached = Numbers.flush(now);
  }
}
