package org.notchwork.opcode.event;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * seqtime and seqtime2: a table holds the times between triggers, in a unit that may change. Each
 * trigger's value is the time to the next.
 */
final class TimeSequence extends Opcode {
  private final Control out = call.controlOut("kTrigger");
  private final Control unit;
  private final @Nullable Control restart;
  private final Sequence sequence;
  private double origin;
  private double unitsToNext;
  private double lastUnit;
  private boolean fresh;

  TimeSequence(Call call, boolean restartable) {
    super(call);
    restart = restartable ? call.control("kRestart") : null;
    unit = call.control("kUnit");
    sequence = new Sequence(call);
  }

  @Override
  public void init() {
    sequence.restart();
    unitsToNext =
        restart != null
            ? sequence.entries()[sequence.index]
            : sequence.index > 0 ? sequence.entries()[sequence.index - 1] : 0;
    sequence.advance(restart == null ? 0 : 1, sequence.start());
    origin = now();
    lastUnit = unit.get();
    fresh = true;
  }

  private double now() {
    return instance.period() * (1 / instance.controlRate());
  }

  @Override
  public void perform(int from, int to) {
    if (restart != null && restart.get() != 0) {
      sequence.rewind();
    }
    if (sequence.finished) {
      out.set(0);
      return;
    }
    origin +=
        unitsToNext * (lastUnit - unit.get()); // a new unit leaves the next trigger where it is
    lastUnit = unit.get();
    if (now() > unitsToNext * lastUnit + origin) {
      trigger(sequence.entries()[sequence.index]);
    } else {
      out.set(fresh ? sequence.entries()[sequence.index] : 0);
      fresh = false;
    }
  }

  /** Quirk: seqtime2 gives its values in single precision. */
  private void trigger(double units) {
    unitsToNext += units;
    fresh &= restart != null;
    sequence.finished = sequence.advance(1, 0);
    if (!sequence.finished) {
      out.set((restart == null ? units : (float) units) * lastUnit);
    }
  }
}
