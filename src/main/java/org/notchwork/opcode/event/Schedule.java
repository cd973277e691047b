package org.notchwork.opcode.event;

import java.util.Arrays;
import java.util.List;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.score.EventLines;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.score.ScoreReader;
import org.notchwork.lang.source.Refusal;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.value.NumberArray;

/** schedule, scoreline_i, alwayson and turnon, which start notes from the init pass. */
final class Schedule {
  private static final double HELD = -1;

  private Schedule() {}

  static void noteOfArray(Call call) {
    NumberArray fields = (NumberArray) call.input(0);
    if (fields.rows() > 0 && Events.exists(call, fields.elements()[0], null)) {
      call.notes().schedule(Events.note(Arrays.copyOf(fields.elements(), fields.rows())));
    }
  }

  static Form note() {
    return InitStep.form(
        "TInstrument, iStart, iDuration, NP...", call -> schedule(call, Type.INIT));
  }

  /** {@code rate} is that of the pass in which the note is sent. */
  static void schedule(Call call, Type rate) {
    double p1 = Events.p1(call, 0);
    double[] fields = Events.fields(call, 0, p1);
    String[] texts = null;
    boolean asText = false;
    for (int i = 3; i < fields.length; i++) {
      asText |= call.inputType(i) != Type.INIT && call.inputType(i) != rate;
      if (call.inputType(i) == Type.STRING) {
        texts = texts == null ? new String[fields.length] : texts;
        texts[i] = call.text(i).get();
      }
    }
    if (p1 != 0 && !asText) {
      call.notes().schedule(Events.note(fields));
    } else if (p1 != 0 && fields[1] < 0) {
      call.instance().warn(EventLines.IN_THE_PAST);
    } else if (p1 != 0) {
      // With a string or a faster value among them, Csound sends the p-fields as a line of text.
      fields[0] = call.inputType(0) == Type.STRING ? call.notes().numberOf(call.text(0).get()) : p1;
      if (texts != null) {
        texts[0] = call.textOrNumber(0).text();
      }
      Arrays.setAll(fields, i -> ScoreReader.toMicroseconds(fields[i]));
      call.notes().scheduleLines(List.of(ScoreEvent.of(ScoreEvent.Kind.NOTE, fields, texts)));
    }
  }

  static Form lines() {
    return InitStep.form("SLines", Schedule::sendLines)
        .with(Trait.MAY_END_PERFORMANCE, Events::holdsAnEnd);
  }

  static void sendLines(Call call) {
    try {
      call.notes()
          .scheduleLines(
              EventLines.readFromOrchestra("scoreline", call.text(0).get(), call.instance()::warn));
    } catch (Refusal refusal) {
      throw new Fault(refusal.problems().get(0).message());
    }
  }

  static Form alwaysOn() {
    return InitStep.form(
        "TInstrument, iP...",
        call -> {
          double[] given = Events.fields(call, 0, Events.p1(call, 0));
          double[] fields = new double[given.length + 2];
          System.arraycopy(given, 1, fields, 3, given.length - 1);
          fields[0] = given[0];
          fields[2] = HELD;
          if (fields[0] != 0) {
            call.notes().scheduleFrom(0, Events.note(fields));
          }
        });
  }

  static Form turnOn() {
    return InitStep.form(
        "TInstrument, iStart=0",
        call ->
            call.notes()
                .schedule(Events.note((int) Events.p1(call, 0), call.control(1).get(), HELD)));
  }
}
