package org.notchwork.render;

import java.lang.invoke.MethodHandles;
import org.notchwork.lang.orchestra.grammar.OrchestraLexer;
import org.notchwork.lang.orchestra.grammar.OrchestraParser;
import org.notchwork.lang.score.grammar.ScoreLexer;
import org.notchwork.lang.score.grammar.ScoreParser;
import org.notchwork.lang.source.LexerInput;
import org.notchwork.opcode.catalog.Catalog;

/**
 * Builds the compiler's fixed tables on another core, while a new process is still reading its
 * flags and files. A class that is needed before it is ready is waited for, as any class is.
 *
 * <p>A generated lexer builds its table as it meets each character, and shares it with all others
 * of its class. So each is shown what nearly every piece has.
 */
public final class Headstart extends Thread {
  private static final String ORCHESTRA =
      "sr = 44100\nksmps = 32\nnchnls = 2\n0dbfs = 1\ninstr 1\na1 oscil p4 * 0.5, (k1)\nendin\n";
  private static final String SCORE = "f 1 0 4096 10 1\ni1 0.5 2.75 -38 .\n\ne\n";

  private Headstart() {
    super("notchwork-headstart");
    setDaemon(true);
  }

  public static void begin() {
    new Headstart().start();
  }

  @Override
  public void run() {
    MethodHandles.Lookup classes = MethodHandles.lookup();
    try {
      new OrchestraLexer(LexerInput.beforeLineEnd(ORCHESTRA)).getAllTokens();
      classes.ensureInitialized(Catalog.class);
      classes.ensureInitialized(OrchestraParser.class);
      new ScoreLexer(LexerInput.afterLineEnd(SCORE)).getAllTokens();
      classes.ensureInitialized(ScoreParser.class);
    } catch (IllegalAccessException e) {
      throw new AssertionError("they are all public", e);
    }
  }
}
