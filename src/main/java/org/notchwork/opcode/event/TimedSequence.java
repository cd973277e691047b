package org.notchwork.opcode.event;

import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * timedseq: a pointer moves over a table of events, each with its time in the second place, and an
 * event's values come out when the pointer passes it. A negative first value marks the end.
 */
final class TimedSequence extends Opcode {
  private static final int TIME = 1;
  private static final int TRIGGER_VALUE = 3;

  private final Control out = call.controlOut("kTrigger");
  private final Control pointer = call.control("kTime");
  private final Control number = call.control("iTable");
  private final Control[] values = call.controls("kValue, kValue, kValue...");
  private final Tables tables = call.reads(Tables.KEY);
  private Table table = Table.NONE;
  private int count;
  private boolean fresh;
  private double lastTime;

  // The events on either side of the pointer.
  private int before;
  private int after;

  TimedSequence(Call call) {
    super(call);
    call.changesInputs();
  }

  @Override
  public void init() {
    table = tables.findOrSilence(number.get());
    count = 0;
    while (count * values.length < table.length() && field(count, 0) >= 0) {
      count++;
    }
    if (count == 0 || count * values.length >= table.length() || !(field(count, TIME) > 0)) {
      throw new Fault("the table needs events, and after them a negative value and the length");
    }
    fresh = true;
  }

  /** What lies before the first event counts as 0. */
  private double field(int event, int field) {
    return event < 0 ? 0 : table.ready().points()[event * values.length + field];
  }

  @Override
  public void perform(int from, int to) {
    double length = field(count, TIME);
    double time = Numbers.wrap(pointer.get(), length);
    time = time == 0 && pointer.get() > 0 ? length : time;
    if (fresh) {
      locate(time);
      fresh = false;
    } else if (time > field(after, TIME) || time < field(before, TIME)) {
      pass(time);
    } else {
      out.set(0);
      lastTime = time;
    }
  }

  /** Quirk: backwards too it is the later event that comes out. */
  private void pass(double time) {
    emit(after);
    if (field(after, 0) != -1) {
      out.set(field(after, TRIGGER_VALUE));
    }
    boolean forward = time > field(after, TIME);
    if (forward && before > after && lastTime < time) {
      out.set(0);
    } else if (Math.abs(time - field(after, TIME)) > 1 / instance.controlRate()) {
      locate(time);
      return;
    } else if (forward) {
      before = after;
      after = (after + 1) % count;
    } else {
      after = before;
      before = before < 1 ? before - 1 + count : before - 1;
    }
    lastTime = time;
  }

  /** Searches from both ends, and gives out an event that lies just at the pointer. */
  private void locate(double time) {
    for (int low = 0; low < count; low++) {
      boolean lowIsLater = field(low, TIME) > time;
      if (lowIsLater || field(count - low, TIME) < time) {
        after = lowIsLater ? low : count - low + 1;
        before = after - 1;
        break;
      }
    }
    int hit =
        before >= 0 && time == field(before, TIME)
            ? before
            : time == field(after, TIME) ? after : -1;
    if (hit >= 0) {
      out.set(1);
      emit(hit);
    }
  }

  private void emit(int event) {
    for (int i = 0; i < values.length; i++) {
      values[i].set(field(event, i));
    }
  }
}
