package org.notchwork.opcode.event;

import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.toolkit.gen.TableMaker;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Notes;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Text;

/** event and event_i. */
final class SendEvent extends Step {
  private final Text letters = call.text("SKind");
  private final Notes notes = call.notes();
  private final boolean atInit;

  private SendEvent(Call call, Passes passes) {
    super(call, passes);
    atInit = passes == Passes.INIT;
    call.accept(atInit ? "TP1, iP..." : "UP1, kP...");
  }

  static Form form(Passes passes) {
    return form(passes, SendEvent::new)
        .with(Trait.MAY_END_PERFORMANCE, Events::holdsAnEnd)
        .with(Trait.CHANGES_TABLES, inputs -> passes == Passes.INIT && mayBeTable(inputs.get(0)));
  }

  private static boolean mayBeTable(Value kind) {
    return !(kind instanceof Value.Literal text) || text.value().startsWith("f");
  }

  @Override
  public void perform(int from, int to) {
    String letter = letters.get() + " ";
    ScoreEvent.Kind kind = ScoreEvent.Kind.of(letter.charAt(0));
    if (kind == null || kind == ScoreEvent.Kind.END_OF_SECTION) {
      throw new Fault("the kind of event is one of \"a\", \"d\", \"e\", \"f\", \"i\" or \"q\"");
    }
    boolean ofInstrument = kind == ScoreEvent.Kind.NOTE || kind == ScoreEvent.Kind.MUTE;
    double p1 = ofInstrument ? Events.p1(call, 1) : call.textOrNumber(1).number();
    if (ofInstrument && p1 == 0) {
      return;
    }
    ScoreEvent event =
        ScoreEvent.of(kind, Events.fields(call, 1, letter.startsWith("d") ? -p1 : p1), null);
    if (atInit && kind == ScoreEvent.Kind.TABLE && event.number(2) <= 0) {
      call.atInit(TableMaker.KEY).define(event);
    } else {
      notes.schedule(event);
    }
  }
}
