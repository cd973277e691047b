package org.notchwork.opcode.table;

import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.filter.Resampler;
import org.notchwork.toolkit.table.TableChoice;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * tablexkt: reads between points with a {@link Resampler}, whose cutoff is 1 / kWarp. Unless the
 * table wraps, its first point and its guard point go on for ever.
 */
final class ResampleTable extends Opcode {
  private static final double LEAST_WARP = 1.001;

  private final double[] out;
  private final Signal index;
  private final TableChoice choice;
  private final Control warp;
  private final Control window;
  private final Control normalised;
  private final Control offset;
  private final Control wrap;
  private @Nullable Resampler resampler;

  private ResampleTable(Call call) {
    super(call);
    out = call.audioOut(0);
    index = call.signal(0);
    choice = new TableChoice(call.reads(Tables.KEY), call.control(1));
    warp = call.control(2);
    window = call.control(3);
    normalised = call.control(4);
    offset = call.control(5);
    wrap = call.control(6);
  }

  static Form form() {
    return Form.of(
        "aOut <- xIndex, kTable, kWarp, iWindow, iNormalised=0, iOffset=0, iWrap=0",
        ResampleTable::new);
  }

  @Override
  public void init() {
    resampler = new Resampler(Math.max(2, (int) (window.get() + 0.5)));
  }

  @Override
  public void perform(int from, int to) {
    Resampler kernel = resampler;
    if (kernel == null) {
      throw Fault.notInitialised();
    }
    double[] points = choice.get().points();
    int length = points.length - 1;
    double scale = normalised.get() == 0 ? 1 : length;
    double cutoff = warp.get() > LEAST_WARP ? 1 / warp.get() : 1;
    boolean wraps = wrap.get() != 0;
    for (int i = from; i < to; i++) {
      double position = (index.at(i) + offset.get()) * scale;
      position = wraps ? position : Math.max(0, Math.min(length, position));
      int whole = Numbers.floor(position);
      double[] weights = kernel.weightsBelow(cutoff, position - whole);
      int half = weights.length / 2;
      // Quirk: a plain sinc takes the guard point for the one just after the table's last.
      int unwrapped = half > 2 && cutoff == 1 ? half : 0;
      int point = whole - (half - 1);
      double sum = 0;
      for (int tap = 0; tap < weights.length; tap++, point++) {
        if (wraps && (point < 0 || point >= length) && (tap == 0 || tap != unwrapped)) {
          point = Math.floorMod(point, length);
        }
        sum += weights[tap] * points[Math.max(0, Math.min(length, point))];
      }
      out[i] = sum;
    }
  }
}
