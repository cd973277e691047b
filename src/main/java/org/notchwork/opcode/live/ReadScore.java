package org.notchwork.opcode.live;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.notchwork.lang.score.Score;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.score.ScoreReader;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Preprocessor;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Notes;

/**
 * readscore: carry, ramps and loops work as in a score. Quirk: every section starts now, and t is
 * ignored.
 */
final class ReadScore {
  private ReadScore() {}

  static void play(Call call) {
    Notes notes = call.notesAtInit();
    Score score;
    try {
      MappedText text =
          Preprocessor.score(
              SourceFile.of("readscore", call.text(0).get()),
              Map.of(),
              call.environmentAtInit().files());
      score =
          ScoreReader.read(
              text,
              name -> (int) notes.numberOf(name),
              warning -> call.instance().warn(warning.message()));
    } catch (Refusal refusal) {
      throw new Fault(refusal.problems().get(0).toString());
    }
    List<ScoreEvent> events = new ArrayList<>();
    for (ScoreEvent event : score.events()) {
      if (event.kind() != ScoreEvent.Kind.END && event.kind() != ScoreEvent.Kind.END_OF_SECTION) {
        events.add(event.withoutTempo());
      }
    }
    notes.scheduleLines(events);
    call.controlOut(0).set(0);
  }
}
