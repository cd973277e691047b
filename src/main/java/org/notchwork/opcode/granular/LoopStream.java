package org.notchwork.opcode.granular;

import org.notchwork.toolkit.table.Recording;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * syncloop: a {@link GrainStream} whose pointer, once it has passed the end of a loop, stays in it.
 * An empty loop is a grain long. The grains themselves go round the whole table.
 *
 * <p>Quirk: a grain that lands exactly on its window's end keeps its place, silent. Once the ring
 * has overflowed, some grains are played twice in each sample.
 */
final class LoopStream extends GrainStream {
  private final Signal out = call.signalOut("aOut");
  private final Control loopStart = call.control("kLoopStart");
  private final Control loopEnd = call.control("kLoopEnd");
  private final Control number = call.control("iTable");
  private final Control windowNumber = call.control("iWindow");
  private final Control overlaps = call.control("iOverlaps");
  private final Control startTime = call.control("iStart=0");
  private final Control skip = call.control("iSkip=0");
  private final Tables tables = call.reads(Tables.KEY);
  private Table sound = Table.NONE;
  private boolean looping;

  LoopStream(Call call) {
    super(call);
  }

  @Override
  public void init() {
    Table shape = tables.find(windowNumber.get());
    sound = tables.find(number.get());
    if (skip.get() == 0) {
      restart(shape, overlaps.get() + 1);
      pointer = (float) (startTime.get() * rate());
      looping = false;
    } else if (window != Table.NONE) {
      window = shape;
    }
  }

  @Override
  public void perform(int from, int to) {
    measure(rate(), Double.POSITIVE_INFINITY);
    for (int i = from; i < to; i++) {
      count -= passEnded() ? 1 : 0;
      if (tick()) {
        if (count >= GrainPool.LIMIT) {
          throw Fault.limit("at most " + GrainPool.LIMIT + " grains may overlap");
        }
        begin();
        movePointer();
      }
      out.set(i, nextSample() * amplitude.get());
    }
  }

  private void movePointer() {
    int start = Math.min(sound.length() - 1, Math.max(0, (int) (loopStart.get() * rate())));
    int end = Math.max(start, Numbers.truncate(loopEnd.get() * rate()));
    double length = end > start ? end - start : (int) size;
    pointer = (float) (pointer + pointerStep);
    if (pointer >= end) {
      looping = true;
      pointer = (float) (pointer - (Math.floor(((double) pointer - end) / length) + 1) * length);
    }
    // Adding one loop at a time would round the pointer at each power of two, so this does too.
    while (looping && pointer < start) {
      double goal = Math.min(start, 2 * Math.max(1, Integer.highestOneBit((int) pointer)));
      pointer = (float) (pointer + Math.ceil((goal - pointer) / length) * length);
    }
  }

  private double nextSample() {
    double sum = 0;
    int windowLength = window.length();
    for (int left = count, place = oldest; left > 0; left--, place = after(place)) {
      Slot grain = ring.get(place);
      if (grain.windowIndex < windowLength) {
        sum += play(grain, sound);
      }
      grain.sounding &= grain.windowIndex <= windowLength;
    }
    return sum;
  }

  private double rate() {
    return Recording.sampleRate(sound, instance.sampleRate());
  }
}
