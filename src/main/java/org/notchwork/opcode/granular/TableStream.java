package org.notchwork.opcode.granular;

import org.notchwork.toolkit.table.Recording;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;

/** syncgrain: a {@link GrainStream} that goes round in a table. */
final class TableStream extends GrainStream {
  private final double[] out;
  private Table sound = Table.NONE;

  /** The grains that really sound, which are fewer than the count once the ring has overflowed. */
  private int sounding;

  private TableStream(Call call) {
    super(call, 0);
    out = call.audioOut(0);
  }

  static Form form() {
    return Form.of("aOut <- " + SHARED_INPUTS + ", iTable, iWindow, iOverlaps", TableStream::new);
  }

  @Override
  public void init() {
    Tables tables = call.reads(Tables.KEY);
    sound = tables.find(call.control(5).get());
    restart(tables.find(call.control(6).get()), call.control(7).get() + 2);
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
    int length = sound.length();
    int windowLength = window.length();
    for (int left = sounding, place = oldest; left > 0; place = after(place)) {
      Slot grain = ring.get(place);
      if (!grain.sounding) {
        continue;
      }
      left--;
      double position = Numbers.wrap(grain.position, length);
      int frame = (int) position;
      int index = (int) grain.windowIndex;
      sum +=
          sound.linear(frame, position - frame) * window.linear(index, grain.windowIndex - index);
      grain.position = position + step;
      grain.windowIndex += windowStep;
      if (grain.windowIndex >= windowLength) {
        grain.sounding = false;
        sounding--;
        count--;
      }
    }
    return sum;
  }
}
