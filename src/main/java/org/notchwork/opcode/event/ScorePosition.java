package org.notchwork.opcode.event;

import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Notes;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;

/**
 * setscorepos: skips to a time of the performance, as an a statement would. A negative one does
 * nothing.
 */
final class ScorePosition extends Opcode {
  private static final Environment.Key<Control> LAST_ASKED =
      new Environment.Key<>(environment -> new Control(0));

  private final Control seconds = call.control("iSeconds");
  private final Control lastAsked = call.atInit(LAST_ASKED);
  private final Notes notes = call.notesAtInit();

  ScorePosition(Call call) {
    super(call);
  }

  @Override
  public void init() {
    double ahead = seconds.get() - notes.sample() / instance.sampleRate();
    if (seconds.get() >= 0 && (ahead < 0 || seconds.get() < lastAsked.get())) {
      throw Fault.unsupported("going back in the score is not supported");
    }
    lastAsked.set(seconds.get());
    if (ahead > 0) {
      notes.schedule(ScoreEvent.of(ScoreEvent.Kind.ADVANCE, new double[] {0, 0, ahead}, null));
    }
  }
}
