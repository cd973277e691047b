package org.notchwork.opcode.oscillator;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.NumberArray;

/** An oscillator's table, whose length is a power of two, and its 28-bit phase. */
final class Cycle {
  Table table = Table.NONE;
  int phase;

  private final Tables tables;
  private final Object source;
  private final Control start;

  /** Takes the next two inputs: a table or an array, and the phase to start at. */
  Cycle(Call call, String wave) {
    tables = call.reads(Tables.KEY);
    source = call.input(wave);
    start = call.control("iPhase=0");
  }

  /** Returns whether the phase was set. A negative one carries on from the last note. */
  boolean restart(double cyclesPerUnit) {
    table =
        source instanceof Control number
            ? tables.findPowerOfTwo(number.get())
            : over((NumberArray) source);
    if (start.get() >= 0) {
      phase = Numbers.truncate(start.get() * cyclesPerUnit * Table.PHASE_SPAN) & Table.PHASE_MASK;
    }
    return start.get() >= 0;
  }

  /** Whether the phase to start at, if it were not wrapped, would be past the guard point. */
  boolean startsPastTable() {
    return start.get() * table.length() >= table.length() + 1;
  }

  /** Quirk: an array has no guard point, so the end of a cycle leads to 0, not to its start. */
  private static Table over(NumberArray wave) {
    if (wave.dimensions() != 1 || wave.length() < 2 || Integer.bitCount(wave.length()) != 1) {
      throw new Fault("the array needs a size that is a power of two");
    }
    return new Table(wave.elementsWithGuard(), true);
  }
}
