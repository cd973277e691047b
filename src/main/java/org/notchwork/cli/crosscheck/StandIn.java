package org.notchwork.cli.crosscheck;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.notchwork.cli.crosscheck.probe.Rewriter;
import org.notchwork.lang.source.Preprocessor;
import org.notchwork.lang.source.SourceFile;
import org.notchwork.render.Compiled;
import org.notchwork.render.frontend.PanelScript;
import org.notchwork.render.frontend.Patch;
import org.notchwork.render.options.Options;

/**
 * Gives Csound, as orchestra code, what it has no flags for: a panel's values, and an early end.
 * Every instrument starts with that code, since one more instrument would renumber the named ones.
 */
final class StandIn {
  private static final Pattern INSTRUMENT = Pattern.compile("(?m)^[ \\t]*instr[ \\t]+[\\w+].*\\n");

  private static final String EACH_NOTE =
      """
      iNwPeriod = round(times:i() * %1$s)
      iNwBefore = i(gkNwBefore)
      if iNwPeriod > iNwBefore then
      %2$sgkNwBefore init iNwPeriod
      endif
      kNwPeriod = ceil(times:k() * %1$s - 1 / 1024) - 1
      if kNwPeriod > gkNwBefore then
      %3$sgkNwBefore = kNwPeriod
      endif
      if kNwPeriod >= %4$d then
      event "e", 0, 0
      endif
      """;

  private final Compiled piece;
  private final @Nullable PanelScript panel;
  private final long frames;

  /**
   * Throws a Refusal that names what Csound cannot be given.
   *
   * @param rendered the length of our render, in frames
   */
  StandIn(Compiled piece, long rendered) {
    this.piece = piece;
    Patch patch = piece.patch();
    double duration = piece.options().duration;
    panel =
        patch != null && piece.options().usesPanel() ? new PanelScript(patch, piece.setup()) : null;
    frames =
        piece.isOpenEnded()
            ? rendered
            : duration > 0 ? Math.round(duration * piece.setup().sampleRate()) : -1;
  }

  /** Where Csound's render is to be cut, or -1. */
  long frames() {
    return frames;
  }

  /** What a front end adds to a header that does not say. */
  List<String> flags() {
    Options options = piece.options();
    List<String> flags = new ArrayList<>();
    if (panel != null && options.ksmps > 0) {
      flags.add("--ksmps=" + options.ksmps);
    }
    if (panel != null && options.channels > 0) {
      flags.add("--nchnls=" + options.channels);
    }
    return flags;
  }

  /** The orchestra for Csound. Null stands for the piece's own, here and in the result. */
  @Nullable String around(@Nullable String orchestra) {
    if (panel == null && frames < 0) {
      return orchestra;
    }
    String text = orchestra != null ? orchestra : new Rewriter(piece).apply(List.of());
    if (panel != null && panel.asksItsHost()) {
      SourceFile copy = SourceFile.of("the copy for Csound", text);
      text =
          panel.withChannels(
              Preprocessor.orchestra(copy, piece.options().orchestraMacros, piece.files()).text());
    }
    double rate = piece.setup().controlRate();
    long last = frames < 0 ? Long.MAX_VALUE : frames / piece.setup().ksmps() + 1;
    String eachNote =
        EACH_NOTE.formatted(
            rate,
            panel == null ? "" : panel.moves("iNwPeriod", "iNwBefore"),
            panel == null ? "" : panel.moves("kNwPeriod", "gkNwBefore"),
            last);
    String values = panel == null ? "" : panel.firstValues();
    return "gkNwBefore init -1\n"
        + values
        + INSTRUMENT.matcher(text).replaceAll("$0" + Matcher.quoteReplacement(eachNote))
        + "\n"
        + values
        + (panel == null ? "" : panel.events())
        + (frames < 0 ? "" : "event_i \"e\", 0, " + (last + 1) / rate + "\n");
  }
}
