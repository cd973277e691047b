package org.notchwork.opcode.event;

import org.notchwork.engine.Call;
import org.notchwork.engine.Fault;
import org.notchwork.engine.Notes;
import org.notchwork.opcode.Step;
import org.notchwork.opcode.gen.ScoreTables;
import org.notchwork.orchestra.Passes;
import org.notchwork.score.ScoreEvent;

/** event and event_i. */
final class SendEvent extends Step {
  private final Call call;
  private final Notes notes;
  private final boolean atInit;

  SendEvent(Call call, Passes passes) {
    super(call, passes);
    this.call = call;
    notes = call.notes();
    atInit = passes == Passes.INIT;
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
      new ScoreTables().execute(event, call.environment());
    } else {
      notes.schedule(event);
    }
  }
}
