package org.notchwork.render;

import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.Performance;
import org.notchwork.format.panel.FrontEnd;
import org.notchwork.format.panel.Panel;
import org.notchwork.format.panel.Widget;
import org.notchwork.lang.orchestra.Program;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.score.Score;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.render.frontend.ChannelUses;
import org.notchwork.render.frontend.MadeWidgets;
import org.notchwork.render.frontend.Patch;
import org.notchwork.render.options.Flag;
import org.notchwork.render.options.Options;
import org.notchwork.unit.Cancellation;

/** Joins a piece to its panel. A plain render of a piece with no widgets never loads this. */
public final class Patching {
  /* Cabbage's own, for a header that does not say. */
  private static final int CABBAGE_KSMPS = 32;
  private static final int CABBAGE_CHANNELS = 2;

  private static final int MOST_HEADER_SECONDS = 60;

  private Patching() {}

  /** A front end works in the piece's folder, so the piece's search paths may start there. */
  static void searchFromThePiece(Sources sources, Options options) {
    for (String variable : List.of("SSDIR", "SFDIR", "INCDIR", "MFDIR")) {
      String path = options.environment.getOrDefault(variable, "");
      StringJoiner wider = new StringJoiner(";");
      for (String entry : FileFinder.searchPath(path)) {
        sources.folders().forEach(folder -> wider.add(folder + "/" + entry));
      }
      options.environment.put(variable, wider.add(path).toString());
    }
  }

  /** Reads the panel, and completes the options as its front end would. */
  static Panel open(Sources sources, Program program, Options options) {
    Panel panel = sources.panel();
    if (panel.frontEnd() == FrontEnd.CABBAGE) {
      if (!program.header().containsKey("ksmps")
          && options.ksmps == 0
          && options.controlRate == 0) {
        options.ksmps = CABBAGE_KSMPS;
      }
      if (!program.header().containsKey("nchnls") && options.channels == 0) {
        options.channels = CABBAGE_CHANNELS;
      }
    }
    return panel;
  }

  /** Checks the user's settings. With no panel, only the orchestra's own widgets count. */
  static Compiled attach(Compiled piece, @Nullable Panel panel, Consumer<Problem> warnings) {
    Options options = piece.options();
    List<Path> folders = piece.sources().folders();
    return piece.with(
        new Patch(
            panel == null ? Panel.NONE : panel,
            options.has(Flag.SET) || options.has(Flag.PRESET)
                ? madeByHeader(piece)
                : MadeWidgets.NONE,
            piece.program(),
            options,
            piece.files(),
            folders.isEmpty() ? "" : folders.get(0).toString(),
            warnings));
  }

  /** What a user can move. This runs the header of an orchestra that makes widgets. */
  public static List<Widget> controlsOf(Compiled piece) {
    return movable(madeByHeader(piece).after(piece.sources().panel()));
  }

  public static List<Widget> movable(List<Widget> widgets) {
    return widgets.stream().filter(widget -> widget.kind() != Widget.Kind.DISPLAY).toList();
  }

  private static MadeWidgets madeByHeader(Compiled piece) {
    if (!piece.program().has(Trait.MAKES_WIDGETS)) {
      return MadeWidgets.NONE;
    }
    return BigStack.call(
        () -> {
          try (Performance header =
              Unheard.performance(piece, piece.code(), Score.empty().events())) {
            Preparation.apply(piece, header);
            header.watchdog().cancelAfter(TimeUnit.SECONDS.toNanos(MOST_HEADER_SECONDS));
            return header.between(() -> MadeWidgets.in(header.environment()));
          } catch (Cancellation e) {
            throw new Refusal(
                null,
                "the code outside instruments may take at most "
                    + MOST_HEADER_SECONDS
                    + " s to make its widgets");
          }
        });
  }

  /** Warns, if a piece that is rendered without its panel would sound different with it. */
  public static void remind(Compiled piece, Consumer<Problem> warnings) {
    ChannelUses uses = new ChannelUses(piece.program());
    List<Widget> widgets;
    try {
      widgets = movable(piece.sources().panel().widgets());
    } catch (Refusal damaged) {
      /* Csound would not look at the panel, so it cannot stop this render. */
      return;
    }
    for (Widget widget : widgets) {
      String text = widget.text();
      if (uses.mayRead(widget.channel())
          && (widget.value() != 0 || (text != null && !text.isEmpty()))) {
        warnings.accept(
            Problem.warning(
                null,
                "the piece reads controls, such as '"
                    + widget.name()
                    + "', that are 0 here as in Csound; --panel starts from their saved values"));
        return;
      }
    }
  }
}
