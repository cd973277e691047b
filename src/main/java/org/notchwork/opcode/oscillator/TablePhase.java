package org.notchwork.opcode.oscillator;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.NumberArray;

/** An oscillator on a table whose length is a power of two, with a 28-bit phase. */
abstract class TablePhase extends Opcode {
  /** Turns Hz into a step of the phase per sample. */
  final double stepPerHertz;

  Table table = Table.NONE;
  int phase;

  private final Tables tables;
  private final Object source;
  private final Control start;

  /** The table is the argument at {@code tableIndex}, and the phase to start at is the next. */
  TablePhase(Call call, int tableIndex) {
    super(call);
    tables = call.reads(Tables.KEY);
    source = call.input(tableIndex);
    start = call.control(tableIndex + 1);
    stepPerHertz = Table.PHASE_SPAN / instance.sampleRate();
  }

  /** Returns whether the phase was set. A negative one carries on from the last note. */
  final boolean restart(double cyclesPerUnit) {
    table =
        source instanceof Control number
            ? tables.findPowerOfTwo(number.get())
            : over((NumberArray) source);
    if (start.get() >= 0) {
      phase = Numbers.truncate(start.get() * cyclesPerUnit * Table.PHASE_SPAN) & Table.PHASE_MASK;
    }
    return start.get() >= 0;
  }

  /** Quirk: an array has no guard point, so the end of a cycle leads to 0, not to its start. */
  private static Table over(NumberArray wave) {
    if (wave.dimensions() != 1 || wave.length() < 2 || Integer.bitCount(wave.length()) != 1) {
      throw new Fault("the array needs a size that is a power of two");
    }
    return new Table(wave.elementsWithGuard(), true);
  }
}
