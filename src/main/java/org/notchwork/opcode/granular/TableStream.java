package org.notchwork.opcode.granular;

import org.notchwork.toolkit.table.Recording;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/** syncgrain: a {@link GrainStream} that goes round in a table. */
final class TableStream extends GrainStream {
  private final double[] out = call.audioOut("aOut");
  private final Control number = call.control("iTable");
  private final Control windowNumber = call.control("iWindow");
  private final Control overlaps = call.control("iOverlaps");
  private final Tables tables = call.reads(Tables.KEY);
  private Table sound = Table.NONE;

  /** The grains that really sound, which are fewer than the count once the ring has overflowed. */
  private int sounding;

  TableStream(Call call) {
    super(call);
  }

  @Override
  public void init() {
    sound = tables.find(number.get());
    restart(tables.find(windowNumber.get()), overlaps.get() + 2);
    sounding = 0;
  }

  @Override
  public void perform(int from, int to) {
    measure(Recording.sampleRate(sound, instance.sampleRate()), Double.POSITIVE_INFINITY);
    double gain = amplitude.get();
    for (int i = from; i < to; i++) {
      passEnded();
      if (tick()) {
        sounding += begin() ? 1 : 0;
        pointer = (float) Numbers.wrap((float) (pointer + pointerStep), sound.length());
      }
      out[i] = nextSample() * gain;
    }
  }

  private double nextSample() {
    double sum = 0;
    int windowLength = window.length();
    for (int left = sounding, place = oldest; left > 0; place = after(place)) {
      Slot grain = ring.get(place);
      if (!grain.sounding) {
        continue;
      }
      left--;
      sum += play(grain, sound);
      if (grain.windowIndex >= windowLength) {
        grain.sounding = false;
        sounding--;
        count--;
      }
    }
    return sum;
  }
}
