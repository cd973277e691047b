package org.notchwork.opcode.envelope;

import java.util.Arrays;
import java.util.List;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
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
final class Lag extends Opcode {
  private static final double LOG_OF_DECAY = Math.log(0.001);

  private final Control controlOut;
  private final double[] audioOut;
  private final Signal in;
  private final Pole rise;
  private final Pole fall;
  private final Control start;
  private final boolean startIsGiven;
  private final boolean twoTimes;
  private boolean started;
  private double last;

  private Lag(Call call) {
    super(call);
    in = call.signal(0);
    audioOut = in.isAudio() ? call.audioOut(0) : new double[0];
    controlOut = in.isAudio() ? new Control(0) : call.controlOut(0);
    int startIndex = call.inputCount() - 1;
    twoTimes = startIndex == 3;
    double rate = in.isAudio() ? instance.sampleRate() : instance.setup().controlRate();
    rise = new Pole(call.control(1), rate);
    fall = twoTimes ? new Pole(call.control(2), rate) : rise;
    start = call.control(startIndex);
    startIsGiven = call.givenCount() > startIndex;
  }

  static List<Form> forms(String times) {
    return List.of(
        Form.of("kOut <- kIn, " + times + ", iStart=0", Lag::new),
        Form.of("aOut <- aIn, " + times + ", iStart=0", Lag::new));
  }

  @Override
  public void init() {
    started = startIsGiven;
    last = start.get();
    rise.reset(startIsGiven ? 1 : 0);
    fall.reset(startIsGiven ? 1 : 0);
  }

  private double resume() {
    last = started ? last : in.at(0);
    started = true;
    return last;
  }

  private void performControl() {
    double x = in.at(0);
    if (!Double.isFinite(x)) {
      throw new Fault("the input is not a finite number");
    }
    double gap = resume() - x;
    boolean retimed = rise.update();
    fall.update();
    double y = x + (gap < 0 ? rise : fall).value * gap;
    controlOut.set(y);
    if (twoTimes || !retimed) {
      last = Numbers.flush(y);
    }
  }

  @Override
  public void perform(int from, int to) {
    if (!in.isAudio()) {
      performControl();
      return;
    }
    double y = resume();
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
      audioOut[i] = y;
    }
    Arrays.fill(audioOut, end, to, 0);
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
