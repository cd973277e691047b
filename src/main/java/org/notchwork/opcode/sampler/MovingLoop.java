package org.notchwork.opcode.sampler;

import org.notchwork.toolkit.table.Recording;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * lposcil, lposcil3: play a table at a ratio of its own rate, and go back by the loop's length on
 * reaching the loop's end. An end of 0 or less is the table's.
 */
final class MovingLoop extends Opcode {
  private final Signal out = call.signalOut("aOut");
  private final Control amplitude = call.control("kAmplitude");
  private final Control ratio = call.control("kRatio");
  private final Control loopStart = call.control("kLoopStart");
  private final Control loopEnd = call.control("kLoopEnd");
  private final Control number = call.control("iTable=-1");
  private final Control firstFrame = call.control("iStart=0");
  private final Tables tables = call.reads(Tables.KEY);
  private final boolean cubic;
  private Table table = Table.NONE;
  private double rateRatio;
  private double position;

  MovingLoop(Call call, boolean cubic) {
    super(call);
    this.cubic = cubic;
  }

  @Override
  public void init() {
    table = tables.find(number.get());
    double rate = Recording.sampleRate(table, instance.sampleRate());
    rateRatio = (rate == 0 ? instance.sampleRate() : rate) * (1 / instance.sampleRate());
    double start = firstFrame.get();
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
      out.set(i, gain * (cubic ? curve(at) : Recording.linear(points, at, 1, 0)));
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
