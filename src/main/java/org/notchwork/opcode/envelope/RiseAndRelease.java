package org.notchwork.opcode.envelope;

import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/** linenr: a linear rise, and an exponential decay once the note is released. */
final class RiseAndRelease extends Opcode {
  private final Signal out = call.signalOut("#Out");
  private final Signal in = call.signal("~In");
  private final Control riseTime = call.control("iRise");
  private final Control decayTime = call.control("iDecay");
  private final Control levelAtEnd = call.control("iLevelAtEnd");
  private int riseLeft;
  private double rise;
  private double riseStep;
  private double decay;
  private double decayFactor;

  RiseAndRelease(Call call) {
    super(call);
  }

  @Override
  public void init() {
    double rate = out.isAudio() ? instance.sampleRate() : instance.controlRate();
    double seconds = decayTime.get();
    riseLeft = Numbers.truncate(riseTime.get() * rate + (out.isAudio() ? 0 : 0.5));
    riseStep = 1.0 / riseLeft;
    rise = 0;
    decay = 1;
    decayFactor = 1;
    if (seconds > 0) {
      instance.extendTo(Numbers.truncate(seconds * instance.controlRate() + 0.5));
      if (levelAtEnd.get() <= 0) {
        throw new Fault("the level at the end of the decay must be above 0");
      }
      decayFactor = Math.pow(levelAtEnd.get(), 1 / rate / seconds);
    }
  }

  @Override
  public void perform(int from, int to) {
    boolean released = instance.isReleasing();
    if (riseLeft <= 0 && !released) {
      for (int i = from; i < to; i++) {
        out.set(i, in.at(i));
      }
      return;
    }
    int steps = out.isAudio() ? instance.ksmps() : 1;
    for (int start = from; start < to; start += steps) {
      writePeriod(released, start, Math.min(to, start + steps));
    }
  }

  /** At a-rate, the rise's last level lasts to the end of its block. */
  private void writePeriod(boolean released, int from, int to) {
    double level = 1;
    for (int i = from; i < to; i++) {
      if (riseLeft > 0) {
        riseLeft--;
        level = rise;
        rise += riseStep;
      }
      if (released) {
        level = out.isAudio() && riseLeft == 0 ? decay : level * decay;
        decay = Numbers.flush(decay * decayFactor);
      }
      out.set(i, in.at(i) * level);
    }
  }
}
