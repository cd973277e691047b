package org.notchwork.opcode.event;

import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/** trigseq: the next group of values on each trigger. They go to variables among its inputs. */
final class ValueSequence extends Opcode {

  private final Control trigger = call.control("kTrigger");
  private final Sequence sequence = new Sequence(call);
  private final Control[] values = call.controls("kValue...");

  ValueSequence(Call call) {
    super(call);
    call.changesInputs();
  }

  @Override
  public void init() {
    sequence.restart();
  }

  @Override
  public void perform(int from, int to) {
    if (!sequence.finished && trigger.get() != 0) {
      double[] entries = sequence.entries();
      for (int i = 0; i < values.length; i++) {
        values[i].set(entries[sequence.index * values.length + i]);
      }
      sequence.finished = sequence.advance(1, sequence.start());
    }
  }
}
