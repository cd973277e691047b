package org.notchwork.opcode.sampler;

import org.notchwork.toolkit.table.Recording;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * lposcil, lposcil3: play a table at a ratio of its own rate, and go back by the loop's length on
 * reaching the loop's end. An end of 0 or less is the table's.
 */
final class MovingLoop extends Opcode {
  private final boolean cubic;
  private final double[] out;
  private final Control amplitude;
  private final Control ratio;
  private final Control loopStart;
  private final Control loopEnd;
  private Table table = Table.NONE;
  private double rateRatio;
  private double position;

  private MovingLoop(Call call, boolean cubic) {
    super(call);
    this.cubic = cubic;
    out = call.audioOut(0);
    amplitude = call.control(0);
    ratio = call.control(1);
    loopStart = call.control(2);
    loopEnd = call.control(3);
  }

  static Form form(boolean cubic) {
    return Form.of(
        "aOut <- kAmplitude, kRatio, kLoopStart, kLoopEnd, iTable=-1, iStart=0",
        call -> new MovingLoop(call, cubic));
  }

  @Override
  public void init() {
    table = call.reads(Tables.KEY).find(call.control(4).get());
    double rate = Recording.sampleRate(table, instance.sampleRate());
    rateRatio = (rate == 0 ? instance.sampleRate() : rate) * (1 / instance.sampleRate());
    double start = call.control(5).get();
    position = before(end(), start >= 0 ? start : position);
  }

  @Override
  public void perform(int from, int to) {
    double[] points = table.ready().points();
    double gain = amplitude.get();
    double step = ratio.get() * rateRatio;
    double end = end();
    double at = position;
    for (int i = from; i < to; i++) {
      out[i] = gain * (cubic ? curve(at) : Recording.linear(points, at, 1, 0));
      at += step;
      if (at >= end) {
        // Quirk: lposcil goes back by only one loop for each sample.
        at = cubic ? before(end, at) : at - (end - start());
      }
    }
    position = at;
  }

  private double curve(double at) {
    int index = (int) at;
    // Quirk: all before the table's start counts as its first interval.
    return index < table.length() ? table.cubic(Math.max(0, index), at - index) : 0;
  }

  private double start() {
    return Math.max(0, loopStart.get());
  }

  private double end() {
    double asked = loopEnd.get();
    return asked > 0 ? Math.min(asked, table.length()) : table.length();
  }

  /** Takes whole loops off a position until it is short of the end. */
  private double before(double end, double at) {
    if (at < end) {
      return at;
    }
    double length = end - start();
    if (!(length > 0)) {
      throw new Fault("the loop must start before it ends");
    }
    return at - length * (Math.floor((at - end) / length) + 1);
  }
}
