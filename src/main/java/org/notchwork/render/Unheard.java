package org.notchwork.render;

import java.util.List;
import org.notchwork.engine.Performance;
import org.notchwork.engine.codegen.Linker;
import org.notchwork.engine.codegen.ProgramCode;
import org.notchwork.engine.context.Listener;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.Problem;

/** Makes a performance that tells nobody anything, since the real one will say it all again. */
final class Unheard implements Listener {
  private Unheard() {}

  /** The code is the piece's own, or some that was compiled on top of it. */
  static Performance performance(Compiled piece, ProgramCode code, List<ScoreEvent> score) {
    Linker linker = Linker.unheard(code, new LiveCompiler(piece.host(), piece.files()));
    return new Performance(
        piece.setup(),
        linker,
        score,
        piece.midi().withoutFile(),
        piece.files().copy(),
        new Unheard(),
        1);
  }

  @Override
  public void printed(String text) {}

  @Override
  public void problem(Problem problem) {}
}
