package org.notchwork.opcode.widget;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.format.panel.Numerals;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.unit.Call;
import org.notchwork.unit.Notes;
import org.notchwork.unit.value.Control;

/**
 * The score event of an FLTK button, bank or counter: a letter's code, 0 for a note or negative for
 * none, and then p-fields, which are read when it is sent.
 */
final class ButtonEvent {
  static final ButtonEvent NONE = new ButtonEvent(null, new Control[0], 0);

  private final @Nullable Notes notes;
  private final Control[] arguments;
  private final int type;

  private ButtonEvent(@Nullable Notes notes, Control[] arguments, int type) {
    this.notes = notes;
    this.arguments = arguments;
    this.type = type;
  }

  static ButtonEvent of(Call call, int typeAt, int codeAt) {
    return new ButtonEvent(
        call.notesAtInit(), call.controls(codeAt), (int) call.control(typeAt).get());
  }

  /** Adding 10 to a widget's type keeps snapshots from moving it; adding 20 changes its looks. */
  boolean isInSnapshots() {
    return type % 20 < 10;
  }

  boolean isMomentary() {
    return type % 10 == 1;
  }

  private boolean exists() {
    return arguments.length > 0 && arguments[0].get() >= 0;
  }

  private char letter() {
    return arguments[0].get() < 1 ? 'i' : (char) arguments[0].get();
  }

  /** As a score would have it; empty if there is none. */
  String line() {
    if (!exists()) {
      return "";
    }
    StringBuilder line = new StringBuilder().append(letter());
    for (int i = 1; i < arguments.length; i++) {
      line.append(' ').append(Numerals.plain(arguments[i].get()));
    }
    return line.toString();
  }

  void send() {
    ScoreEvent.Kind kind = exists() ? ScoreEvent.Kind.of(letter()) : null;
    if (kind != null && notes != null) {
      double[] fields = new double[arguments.length - 1];
      for (int i = 0; i < fields.length; i++) {
        fields[i] = i == 1 ? Math.max(0, arguments[2].get()) : arguments[i + 1].get();
      }
      notes.scheduleLines(List.of(ScoreEvent.of(kind, fields, null)));
    }
  }
}
