package org.notchwork.opcode.oscillator;

import org.notchwork.unit.AnyRate;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * lphasor: a place in a table, which moves by a step in each sample and goes round a loop. The mode
 * is 0 for no loop, 1 for forward, 2 for backward and 3 for to and fro.
 *
 * <p>A place that passes an end comes back by whole loops, and is mirrored if the mode turns there.
 * Quirk: a first note that skips its init runs backward from 0.
 */
final class LoopingPhasor extends AnyRate {
  private static final int TURNS_AT_START = 1;
  private static final int TURNS_AT_END = 2;

  private final Signal speed = call.signal("xStep");
  private final Control askedStart = call.control("iLoopStart=0");
  private final Control askedEnd = call.control("iLoopEnd=0");
  private final Control askedMode = call.control("iMode=0");
  private final Control firstPlace = call.control("iStart=0");
  private final Control skip = call.control("iSkip=0");
  private double place;
  private double start;
  private double end;
  private int mode;
  private boolean reversed = true;

  LoopingPhasor(Call call) {
    super(call, "aOut");
    call.accept("iUnused=0, iUnused=0");
  }

  @Override
  protected void start() {
    if (skip.get() == 0) {
      place = firstPlace.get();
      start = askedStart.get();
      end = askedEnd.get();
      mode = end <= start ? 0 : Numbers.truncate(askedMode.get() + 0.5) & 3;
      reversed = false;
    }
  }

  @Override
  protected double at(int step) {
    double now = place;
    double move = speed.at(step);
    place += reversed ? -move : move;
    boolean rising = move < 0 == reversed;
    if (mode != 0 && (rising ? place >= end : place <= start)) {
      place += (end - start) * Numbers.truncate(((rising ? start : end) - place) / (end - start));
      if ((mode & (rising ? TURNS_AT_END : TURNS_AT_START)) != 0) {
        place = start + end - place;
        reversed = !reversed;
      }
    }
    return now;
  }
}
