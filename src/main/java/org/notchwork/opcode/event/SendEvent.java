package org.notchwork.opcode.event;

import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.toolkit.gen.TableMaker;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Notes;
import org.notchwork.unit.Step;

/** event and event_i. */
final class SendEvent extends Step {
  private final Notes notes;
  private final boolean atInit;

  private SendEvent(Call call, Passes passes) {
    super(call, passes);
    notes = call.notes();
    atInit = passes == Passes.INIT;
  }

  static Form form(Passes passes, String signature) {
    return form(passes, signature, SendEvent::new)
        .with(Trait.MAY_END_PERFORMANCE, Events::holdsAnEnd);
  }

  @Override
  public void perform(int from, int to) {
    String letter = call.text(0).get() + " ";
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
      call.writes(TableMaker.KEY).define(event);
    } else {
      notes.schedule(event);
    }
  }
}
