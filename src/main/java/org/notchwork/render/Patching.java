package org.notchwork.render;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.file.SoundOutput;
import org.notchwork.audio.file.Target;
import org.notchwork.engine.Input;
import org.notchwork.engine.Performance;
import org.notchwork.format.panel.FrontEnd;
import org.notchwork.format.panel.Panel;
import org.notchwork.format.panel.Widget;
import org.notchwork.lang.orchestra.Program;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.score.Score;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.FoundFile;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.render.frontend.ChannelUses;
import org.notchwork.render.frontend.MadeWidgets;
import org.notchwork.render.frontend.PanelHost;
import org.notchwork.render.frontend.Patch;
import org.notchwork.render.options.Flag;
import org.notchwork.render.options.Options;
import org.notchwork.unit.Cancellation;
import org.notchwork.unit.Setup;

/** Joins a piece to its panel. A plain render of a piece with no widgets never loads this. */
public final class Patching {
  /* Cabbage's own, for a header that does not say. */
  private static final int CABBAGE_KSMPS = 32;
  private static final int CABBAGE_CHANNELS = 2;

  private static final int MOST_HEADER_SECONDS = 60;
  private static final int MOST_TRIAL_SECONDS = 5;
  private static final double TRIED_SECONDS = 0.5;
  private static final int SILENCE_RATE = 44100;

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

  /** Completes the options as a panel's front end would. */
  static void complete(Panel panel, Program program, Options options) {
    if (panel.frontEnd() == FrontEnd.CABBAGE) {
      boolean inPlace = panel.latency() < 0;
      if ((inPlace || !program.header().containsKey("ksmps"))
          && options.ksmps == 0
          && options.controlRate == 0) {
        options.ksmps = inPlace ? 1 : CABBAGE_KSMPS;
      }
      if (!program.header().containsKey("nchnls") && options.channels == 0) {
        options.channels = CABBAGE_CHANNELS;
      }
    }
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
    return movable(madeByHeader(piece).after(piece.sources().panel(piece.files())));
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
              Unheard.performance(
                  piece.with(piece.files().withStandIns(name -> silence())),
                  piece.code(),
                  Score.empty().events())) {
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

  /** A header that lacks a sound still makes its widgets. The real run deals with the lack. */
  private static FoundFile silence() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    SoundFormat format = new SoundFormat(Container.AU, SampleFormat.INT16, SILENCE_RATE, 2);
    try (SoundOutput writer = SoundOutput.create(bytes, "silence", new Target(format))) {
      writer.write(new double[2 * SILENCE_RATE], SILENCE_RATE);
      writer.commit();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new FoundFile("silence", bytes.toByteArray());
  }

  /**
   * Whether a patch that goes wrong as it starts does not with its presses put off. It is tried.
   */
  static boolean needsAMoment(Compiled piece, Patch patch) {
    return BigStack.call(
        () -> !startsWell(piece, patch) && startsWell(piece, patch.withLatePresses()));
  }

  private static boolean startsWell(Compiled piece, Patch patch) {
    Setup setup = piece.setup();
    try (Performance trial = Unheard.performance(piece, piece.code(), piece.score().events())) {
      Preparation.apply(piece, trial);
      PanelHost host = PanelHost.attending(trial, patch);
      trial.watchdog().cancelAfter(TimeUnit.SECONDS.toNanos(MOST_TRIAL_SECONDS));
      double[] block = new double[setup.ksmps() * setup.channels()];
      Input hum = frames -> Arrays.fill(frames, setup.fullScale() / 100);
      for (int period = 0; period < TRIED_SECONDS * setup.controlRate(); period++) {
        trial.render(block, 1, hum);
      }
      return !host.wentWrong();
    } catch (Cancellation | Refusal e) {
      return false;
    }
  }

  /** Warns, if a piece that is rendered without its panel would sound different with it. */
  public static void remind(Compiled piece, Consumer<Problem> warnings) {
    ChannelUses uses = new ChannelUses(piece.program());
    List<Widget> widgets;
    try {
      widgets = movable(piece.sources().panel(piece.files()).widgets());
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
