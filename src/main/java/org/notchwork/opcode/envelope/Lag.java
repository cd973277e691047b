package org.notchwork.opcode.envelope;

import java.util.Arrays;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * lag and lagud: y[n] = x[n] + p (y[n-1] - x[n]), where p takes the gap down by 60 dB in the lag
 * time. lagud has one time for rising and one for falling. At a-rate a new p is reached in a line
 * over the block.
 *
 * <p>Quirk, lost step: in a period in which its time changes, a k-rate lag does not keep what it
 * puts out. Quirk, global rate: a local ksmps does not count. Quirk, early end: lagud cuts twice as
 * much from a note's last block as it should.
 */
final class Lag extends AnyRate {
  private static final double LOG_OF_DECAY = Math.log(0.001);

  private final Signal in = call.signal("#In");
  private final Pole rise;
  private final Pole fall;
  private final Control first;
  private final boolean startIsGiven;
  private final boolean twoTimes;
  private boolean started;
  private double last;

  Lag(Call call, boolean twoTimes) {
    super(call);
    this.twoTimes = twoTimes;
    double rate = isAudio() ? instance.sampleRate() : instance.setup().controlRate();
    rise = new Pole(call.control(twoTimes ? "kRiseSeconds" : "kSeconds"), rate);
    fall = twoTimes ? new Pole(call.control("kFallSeconds"), rate) : rise;
    first = call.control("iStart=0");
    startIsGiven = call.givenCount() == call.inputCount();
    if (isAudio()) {
      call.needsBlocks();
    }
  }

  @Override
  protected void start() {
    started = startIsGiven;
    last = first.get();
    rise.reset(startIsGiven ? 1 : 0);
    fall.reset(startIsGiven ? 1 : 0);
  }

  private double resume(int step) {
    last = started ? last : in.at(step);
    started = true;
    return last;
  }

  @Override
  protected double at(int step) {
    double x = in.at(step);
    if (!Double.isFinite(x)) {
      throw new Fault("the input is not a finite number");
    }
    double gap = resume(step) - x;
    boolean retimed = rise.update();
    fall.update();
    double y = x + (gap < 0 ? rise : fall).value * gap;
    if (twoTimes || !retimed) {
      last = Numbers.flush(y);
    }
    return y;
  }

  @Override
  protected void fill(double[] out, int from, int to) {
    if (!isAudio()) {
      super.fill(out, from, to);
      return;
    }
    double y = resume(0);
    double up = rise.value;
    double down = fall.value;
    rise.update();
    fall.update();
    int end = twoTimes ? Math.max(from, 2 * to - instance.ksmps()) : to;
    double upSlope = (rise.value - up) / end;
    double downSlope = (fall.value - down) / end;
    for (int i = from; i < end; i++) {
      double x = in.at(i);
      up += upSlope;
      down += downSlope;
      y = x + (x > y ? up : down) * (y - x);
      out[i] = y;
    }
    Arrays.fill(out, end, to, 0);
    boolean sane = Math.abs(y) > 1e-15 && Math.abs(y) < 1e15;
    last = twoTimes && !sane ? 0 : Numbers.flush(y);
  }

  /** The p for one lag time. */
  private static final class Pole {
    private final Control seconds;
    private final double rate;
    private double designedSeconds = Double.NaN;
    private double value;

    Pole(Control seconds, double rate) {
      this.seconds = seconds;
      this.rate = rate;
    }

    void reset(double first) {
      designedSeconds = Double.NaN;
      value = first;
    }

    /** Returns whether the time has changed. */
    boolean update() {
      if (seconds.get() == designedSeconds) {
        return false;
      }
      designedSeconds = seconds.get();
      value = designedSeconds == 0 ? 0 : Math.exp(LOG_OF_DECAY / (designedSeconds * rate));
      return true;
    }
  }
}
