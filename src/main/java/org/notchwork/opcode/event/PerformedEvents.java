package org.notchwork.opcode.event;

import java.util.List;
import java.util.function.Consumer;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * Steps of the performance pass that deal with notes: chiefly what {@link Schedule} does at init.
 */
final class PerformedEvents extends Opcode {
  private final Control trigger;
  private final boolean oncePerNote;
  private final Consumer<Call> send;
  private boolean spent;

  private PerformedEvents(Call call, Control trigger, boolean oncePerNote, Consumer<Call> send) {
    super(call);
    this.trigger = trigger;
    this.oncePerNote = oncePerNote;
    this.send = send;
    call.notes(); // asked for now, since the engine must know before the first period
  }

  /** A step that is taken in every period. */
  static Form always(String signature, Consumer<Call> step) {
    return Form.of(signature, call -> new PerformedEvents(call, new Control(1), false, step));
  }

  static List<Form> everyPeriod() {
    return List.of(
        always(
            "UInstrument, kStart, kDuration, NP...", call -> Schedule.schedule(call, Type.CONTROL)),
        always("kFields[]", Schedule::noteOfArray));
  }

  static Form atFirstTrigger() {
    return Form.of(
        "kTrigger, UInstrument, kStart, kDuration, iP...",
        call -> new PerformedEvents(call, call.control(0), true, PerformedEvents::sendNote));
  }

  static Form lines() {
    return Form.of(
            "SLines, kTrigger",
            call -> new PerformedEvents(call, call.control(1), false, Schedule::sendLines))
        .with(Trait.MAY_END_PERFORMANCE, Events::holdsAnEnd);
  }

  private static void sendNote(Call call) {
    double p1 = Events.p1(call, 1);
    if (p1 != 0) {
      call.notes().schedule(Events.note(Events.fields(call, 1, p1)));
    }
  }

  @Override
  public void init() {
    spent = false;
  }

  @Override
  public void perform(int from, int to) {
    if (trigger.get() != 0 && !spent) {
      spent = oncePerNote;
      send.accept(call);
    }
  }
}
