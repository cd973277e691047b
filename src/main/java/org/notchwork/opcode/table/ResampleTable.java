package org.notchwork.opcode.table;

import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.filter.Resampler;
import org.notchwork.toolkit.table.TableChoice;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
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

  private final Signal out = call.signalOut("aOut");
  private final Signal index = call.signal("xIndex");
  private final TableChoice choice =
      new TableChoice(call.reads(Tables.KEY), call.control("kTable"));
  private final Control warp = call.control("kWarp");
  private final Control window = call.control("iWindow");
  private final Control normalised = call.control("iNormalised=0");
  private final Control offset = call.control("iOffset=0");
  private final Control wrap = call.control("iWrap=0");
  private @Nullable Resampler resampler;

  ResampleTable(Call call) {
    super(call);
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
      if (wraps && half > length + 1 && Math.floorMod(whole, length) + length < half - 1) {
        throw new Fault("Csound reads stray memory for a window over twice the table's length");
      }
      double sum = 0;
      for (int tap = 0; tap < weights.length; tap++, point++) {
        if (wraps && (point < 0 || point >= length) && (tap == 0 || tap != unwrapped)) {
          point = Math.floorMod(point, length);
        }
        sum += weights[tap] * points[Math.max(0, Math.min(length, point))];
      }
      out.set(i, sum);
    }
  }
}
