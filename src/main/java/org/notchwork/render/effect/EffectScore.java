package org.notchwork.render.effect;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.score.Score;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.render.Compiled;
import org.notchwork.render.frontend.Patch;

/** A patch's score, made to last as long as the sound that it is put on. */
final class EffectScore {
  private static final double WEEK = 7 * 24 * 3600;
  private static final Pattern STARTERS =
      Pattern.compile("alwayson|turnon|schedule|event_i|scoreline_i|readscore");

  private EffectScore() {}

  /**
   * Notes that last to the end of a score that is too short are lengthened, and then it waits.
   *
   * @param seconds infinite for a sound of unknown length
   * @param spare added to a lengthened note, so that rounding does not end it early
   */
  static Score of(Compiled piece, double seconds, double spare) {
    Score score = piece.score();
    double written = score.seconds();
    double needed = Double.isFinite(seconds) ? seconds : piece.isOpenEnded() ? written : WEEK;
    List<ScoreEvent> events = new ArrayList<>();
    for (ScoreEvent event : score.events()) {
      boolean isCutShort =
          event.kind() == ScoreEvent.Kind.NOTE
              && event.number(3) > 0
              && event.number(2) + event.number(3) >= written
              && written < needed;
      if (event.kind() != ScoreEvent.Kind.END) {
        events.add(isCutShort ? lengthened(event, needed + spare - event.number(2)) : event);
      }
    }
    if (startsNothing(piece)) {
      events.addAll(
          (int) events.stream().filter(it -> it.number(2) == 0).count(), heldNotes(piece));
    }
    events.addAll(Score.empty().events());
    return new Score(events, score.seed());
  }

  private static ScoreEvent lengthened(ScoreEvent note, double duration) {
    double[] numbers = new double[note.count()];
    @Nullable String[] texts = new String[note.count()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = i == 2 ? duration : note.number(i + 1);
      texts[i] = note.text(i + 1);
    }
    return ScoreEvent.of(ScoreEvent.Kind.NOTE, numbers, texts);
  }

  /** Whether neither the score, nor the header, nor a button could start a note. */
  private static boolean startsNothing(Compiled piece) {
    Patch patch = piece.patch();
    return piece.score().events().stream().noneMatch(event -> event.kind() == ScoreEvent.Kind.NOTE)
        && !piece.program().has(Trait.MAKES_WIDGETS)
        && (patch == null || patch.panel().widgets().stream().allMatch(it -> it.event().isEmpty()))
        && piece.program().global().instructions().stream()
            .noneMatch(
                step ->
                    step instanceof Instruction.Invoke call
                        && STARTERS.matcher(call.name()).matches());
  }

  /** A held note of each instrument that needs no p-fields, once the score's tables are there. */
  private static List<ScoreEvent> heldNotes(Compiled piece) {
    return piece.program().instruments().stream()
        .filter(instrument -> instrument.body().highestPField() <= 3)
        .filter(
            instrument ->
                piece.program().has(Trait.READS_AUDIO_INPUT) || StandIn.playsFiles(piece.program()))
        .map(instrument -> new double[] {instrument.numbers().get(0), 0, -1})
        .map(fields -> ScoreEvent.of(ScoreEvent.Kind.NOTE, fields, null))
        .toList();
  }
}
