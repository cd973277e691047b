package org.notchwork.opcode;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.notchwork.engine.context.Listener;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.SourceFile;
import org.notchwork.render.Compiled;
import org.notchwork.render.Host;
import org.notchwork.render.Run;
import org.notchwork.render.Sources;
import org.notchwork.render.options.Request;

/** A few statements, parted by " / ", played as one note whose output is a1. */
final class Snippet implements Listener {
  private static final int KSMPS = 10;

  final List<String> problems = new ArrayList<>();
  final double[] lastBlock = new double[KSMPS];

  /** Table 1 rises from 0 to 1, table 2 is all zeros, and table 3 has 100 points. */
  Snippet(String code, double seconds) {
    this("", code, "f 1 0 17 7 0 16 1\nf 2 0 16 -2 0\nf 3 0 100 10 1", seconds);
  }

  Snippet(String header, String code, String tables, double seconds) {
    String orchestra =
        "sr = 8000\nksmps = %s\n0dbfs = 1\n%s\ninstr 1\na1 init 0\n%s\nout a1\nendin\n"
            .formatted(KSMPS, header, code.replace(" / ", "\n"));
    String score = tables + "\ni 1 0 " + seconds + "\n";
    Sources sources =
        Sources.ofTexts(SourceFile.of("test.orc", orchestra), SourceFile.of("test.sco", score));
    Compiled piece =
        Compiled.of(
            sources, Request.of(List.of(), Map.of()).own(), Host.COMMAND_LINE, problem -> {});
    double[] block = new double[KSMPS];
    try (Run run = new Run(piece, this, 1)) {
      while (run.renderBlock(null, block) > 0) {
        System.arraycopy(block, 0, lastBlock, 0, KSMPS);
      }
    }
  }

  @Override
  public void problem(Problem problem) {
    problems.add(problem.message());
  }

  @Override
  public void printed(String text) {}
}
