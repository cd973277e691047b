package org.notchwork.opcode.envelope;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** linenr: a linear rise, and an exponential decay once the note is released. */
final class RiseAndRelease extends Opcode {
  private final double @Nullable [] samples;
  private final Control control;
  private final Signal in;
  private final Control[] settings;
  private int riseLeft;
  private double rise;
  private double riseStep;
  private double decay;
  private double decayFactor;

  private RiseAndRelease(Call call) {
    super(call);
    samples = call.output(0) instanceof double[] signal ? signal : null;
    control = samples == null ? call.controlOut(0) : new Control(0);
    in = call.signal(0);
    settings = call.controls(1);
  }

  static List<Form> forms() {
    return List.of(
        Form.of("kOut <- kIn, iRise, iDecay, iLevelAtEnd", RiseAndRelease::new),
        Form.of("aOut <- xIn, iRise, iDecay, iLevelAtEnd", RiseAndRelease::new));
  }

  @Override
  public void init() {
    double rate = samples == null ? instance.controlRate() : instance.sampleRate();
    double seconds = settings[1].get();
    riseLeft = Numbers.truncate(settings[0].get() * rate + (samples == null ? 0.5 : 0));
    riseStep = 1.0 / riseLeft;
    rise = 0;
    decay = 1;
    decayFactor = 1;
    if (seconds > 0) {
      instance.extendTo(Numbers.truncate(seconds * instance.controlRate() + 0.5));
      if (settings[2].get() <= 0) {
        throw new Fault("the level at the end of the decay must be above 0");
      }
      decayFactor = Math.pow(settings[2].get(), 1 / rate / seconds);
    }
  }

  /** At a-rate, the rise's last level lasts to the end of its block. */
  @Override
  public void perform(int from, int to) {
    double level = 1;
    for (int i = from; i < (samples == null ? from + 1 : to); i++) {
      if (riseLeft > 0) {
        riseLeft--;
        level = rise;
        rise += riseStep;
      }
      if (instance.isReleasing()) {
        level = samples != null && riseLeft == 0 ? decay : level * decay;
        decay = Numbers.flush(decay * decayFactor);
      }
      if (samples == null) {
        control.set(in.at(i) * level);
      } else {
        samples[i] = in.at(i) * level;
      }
    }
  }
}
