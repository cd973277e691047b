package org.notchwork.opcode.table;

import java.util.List;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.toolkit.table.Interpolation;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Signal;

/**
 * table, tablei, table3 and their kt forms. Past the ends only the point is limited; the fraction
 * still counts.
 */
final class ReadTable extends AnyRate {
  private final Signal index;
  private final Addressing addressing;
  private final Interpolation interpolation;
  private final boolean atInit;

  private ReadTable(Call call, Interpolation interpolation, boolean switches) {
    super(call);

    this.interpolation = interpolation;
    atInit = call.outputType(0) == Type.INIT;
    index = call.signal(atInit ? "iIndex" : "xIndex");
    addressing = new Addressing(call, call.reads(Tables.KEY), switches);
    if (index.isAudio() && !isAudio()) {
      call.needsBlocks(); // it takes each block's first sample
    }
  }

  static List<Form> forms(Interpolation interpolation) {
    return Form.atRates("ika", call -> new ReadTable(call, interpolation, false));
  }

  static List<Form> switching(Interpolation interpolation) {
    return Form.atRates("ka", call -> new ReadTable(call, interpolation, true));
  }

  @Override
  protected void start() {
    if (index.isAudio() != isAudio() && instance.ksmps() != 1) {
      throw new Fault("the index and the output must both be a-rate, or neither");
    }
    addressing.start(atInit);
  }

  @Override
  protected void fill(double[] out, int from, int to) {
    addressing.follow();
    if (index.varies()) {
      readAll(index.samples(), out, from, to);
    } else {
      super.fill(out, from, to);
    }
  }

  @Override
  protected double at(int sample) {
    addressing.follow();
    return read(index.at(sample));
  }

  private double read(double place) {
    double position = addressing.position(place);
    int whole = Numbers.floor(position);
    int point = addressing.point(whole);
    Table table = addressing.table;
    if (interpolation == Interpolation.NONE) {
      return table.points()[point];
    }
    boolean inside = point > 0 && point < table.length() - 1 && table.length() >= 4;
    return interpolation == Interpolation.CUBIC && inside
        ? table.cubic(point, position - whole)
        : table.linear(point, position - whole);
  }

  private void readAll(double[] in, double[] out, int from, int to) {
    addressing.table.ready();
    for (int i = from; i < to; i++) {
      if (!addressing.wrapsOddly()) {
        i =
            interpolation == Interpolation.CUBIC
                ? readCubic(in, out, i, to)
                : readInside(in, out, i, to);
      }
      if (i < to) {
        out[i] = read(in[i]);
      }
    }
  }

  /** Goes on while the index is inside the table, as nearly all are. Returns where it stopped. */
  private int readInside(double[] in, double[] out, int from, int to) {
    double[] points = addressing.table.points();
    double offset = addressing.offset();
    double scale = addressing.scale;
    double end = points.length - 1;
    boolean linear = interpolation == Interpolation.LINEAR;
    for (int i = from; i < to; i++) {
      double position = (in[i] + offset) * scale;
      if (!(position >= 0 && position < end)) {
        return i;
      }
      int point = (int) position;
      double here = points[point];
      out[i] = linear ? here + (points[point + 1] - here) * (position - point) : here;
    }
    return to;
  }

  /** Likewise, while the point has a neighbour on each side. */
  private int readCubic(double[] in, double[] out, int from, int to) {
    double[] points = addressing.table.points();
    double offset = addressing.offset();
    double scale = addressing.scale;
    double end = points.length < 5 ? 0 : points.length - 2;
    for (int i = from; i < to; i++) {
      double position = (in[i] + offset) * scale;
      if (!(position >= 1 && position < end)) {
        return i;
      }
      int point = (int) position;
      out[i] =
          Numbers.cubic(
              points[point - 1],
              points[point],
              points[point + 1],
              points[point + 2],
              position - point);
    }
    return to;
  }
}
