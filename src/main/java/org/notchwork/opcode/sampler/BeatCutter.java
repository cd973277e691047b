package org.notchwork.opcode.sampler;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * bbcutm: lets each cut of a {@link CutPlan} through once, and then repeats it in place of the
 * input. Over its last E samples a cut fades by (e^(n/E) − 1) / (e − 1), with n samples to go.
 *
 * <p>Quirk: its first E samples are silent, not faded. E is 64 until a cut is shorter than 256
 * samples, and from then on a quarter of the latest such cut.
 */
final class BeatCutter extends Opcode {
  private static final int EDGE = 64;

  private final Signal out = call.signalOut("aOut");
  private final Signal in = call.signal("aIn");
  private final CutPlan plan = new CutPlan(call);
  private final Control enveloping = call.control("iEnvelope=1");
  private double[] cut = {};
  private int edge;
  private int played;
  private int at;

  BeatCutter(Call call) {
    super(call);
  }

  @Override
  public void init() {
    cut = Numbers.buffer(cut, plan.restart(), "half a bar");
    edge = CutPlan.nearest(enveloping.get()) == 0 ? 0 : EDGE;
    played = 0;
    at = 0;
  }

  @Override
  public void perform(int from, int to) {
    if (cut.length == 0) {
      throw Fault.notInitialised();
    }
    for (int i = from; i < to; i++) {
      out.set(i, played == 0 ? take(in.at(i)) : cut[at]);
      if (++at >= plan.samples()) {
        at = 0;
        played = played + 1 < plan.plays() ? played + 1 : 0;
      }
    }
  }

  private double take(double sample) {
    if (at == 0) {
      plan.next();
      if (CutPlan.nearest(enveloping.get()) == 1 && plan.samples() < 4 * EDGE) {
        edge = plan.samples() / 4;
      }
    }
    double shaped = sample * envelope(plan.samples() - at);
    if (plan.plays() > 1) {
      cut[at] = shaped;
    }
    return shaped;
  }

  private double envelope(int toGo) {
    if (toGo <= edge) {
      return (Math.exp(toGo / (edge == 0 ? 0.1 : edge)) - 1) / (Math.E - 1);
    }
    return at < edge ? 0 : 1;
  }
}
