package org.notchwork.render.effect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.SoundFormat;
import org.notchwork.effect.stream.EffectRun;
import org.notchwork.engine.context.Listener;
import org.notchwork.format.panel.Numerals;
import org.notchwork.format.panel.Preset;
import org.notchwork.format.panel.Widget;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.WorkingFolder;
import org.notchwork.render.Compiled;
import org.notchwork.render.Host;
import org.notchwork.render.Patching;
import org.notchwork.render.Sources;
import org.notchwork.render.frontend.Patch;
import org.notchwork.render.options.Options;
import org.notchwork.render.options.Request;

/** Any orchestra as an effect: compiled once, then put on any number of sounds, at their rates. */
public final class PatchEffect {
  private static final int MOST_LATENCY = 1 << 20;

  private final Sources sources;
  private final double mix;
  private final int latency;
  private final Request request;
  private final Compiled piece;

  /** At the rates of the latest sound, whose generated code the next can use if it has them too. */
  private volatile Compiled latest;

  private final List<PatchStream> streams = new CopyOnWriteArrayList<>();

  /**
   * Throws a Refusal for a patch or a setting that is wrong.
   *
   * @param flags as for a render; the patch starts from its saved values without being asked
   * @param opcode picks one that the files define, in place of their instruments
   * @param mix the share of the patch's own sound in the output
   */
  public PatchEffect(
      List<Path> files,
      List<String> flags,
      @Nullable String opcode,
      double mix,
      Map<String, String> environment,
      WorkingFolder folder,
      Consumer<Problem> warnings) {
    if (!(mix >= 0 && mix <= 1)) {
      throw new Refusal(null, "mix must be from 0 to 1, not " + Numerals.plain(mix));
    }
    this.mix = mix;
    List<String> all = new ArrayList<>(flags);
    all.add("--panel");
    request = Request.ofEffect(all, environment, folder);
    Sources written = Sources.ofFiles(files, folder);
    sources = OpcodePatch.around(written, written.options(request, Host.COMMAND_LINE), opcode);
    piece = Compiled.of(sources, options(), Host.COMMAND_LINE, warnings);
    latest = piece;
    Patch patch = patch();
    requireValues(patch);
    latency = Math.max(0, patch.panel().latency());
    if (latency > MOST_LATENCY) {
      throw new Refusal(null, "a patch's latency may be at most " + MOST_LATENCY + " frames");
    }
  }

  private static void requireValues(Patch patch) {
    List<String> unset =
        patch.panel().widgets().stream()
            .filter(widget -> Double.isNaN(widget.value()))
            .filter(
                widget ->
                    patch.settings().stream()
                        .noneMatch(
                            it ->
                                it.widget().name().equals(widget.name())
                                    && it.points().get(0).seconds() == 0))
            .map(Widget::name)
            .toList();
    if (!unset.isEmpty()) {
      throw new Refusal(
          null,
          "the opcode has no default for "
              + String.join(", ", unset)
              + "; set each from the start, as in --set "
              + unset.get(0)
              + "=VALUE");
    }
  }

  private Options options() {
    return sources.options(request, Host.COMMAND_LINE);
  }

  public Patch patch() {
    return Objects.requireNonNull(piece.patch());
  }

  public List<Widget> controls() {
    return Patching.controlsOf(piece);
  }

  public List<String> presets() {
    return patch().panel().presets().read(piece.files()).stream().map(Preset::name).toList();
  }

  /** Whether the input can reach it only by standing in for a sound file. */
  public boolean onlyPlaysFiles() {
    return !piece.program().has(Trait.READS_AUDIO_INPUT) && StandIn.playsFiles(piece.program());
  }

  /** As below, for a sound that cannot be read twice. */
  public PatchStream open(
      SoundFormat format,
      OptionalLong frames,
      EffectRun.Source source,
      boolean withTail,
      int blockFrames,
      Listener listener) {
    return open(format, frames, source, null, null, withTail, blockFrames, listener);
  }

  /**
   * Starts the patch for one sound. It keeps its ksmps.
   *
   * @param frames the sound's length, if that is known
   * @param file holds the same sound, which can then stand in for a file that the patch lacks
   * @param keeping a folder for the copies that stand in, if the same sound will be opened again
   * @param blockFrames about how many frames to take from the source at a time
   */
  public PatchStream open(
      SoundFormat format,
      OptionalLong frames,
      EffectRun.Source source,
      @Nullable Path file,
      @Nullable Path keeping,
      boolean withTail,
      int blockFrames,
      Listener listener) {
    Options options = options();
    options.sampleRate = format.sampleRate();
    options.ksmps = piece.setup().ksmps();
    options.channels = piece.setup().channels();
    options.inputChannels = piece.setup().inputChannels();
    double seconds =
        frames.isEmpty()
            ? Double.POSITIVE_INFINITY
            : (double) (frames.getAsLong() + latency) / format.sampleRate()
                + (withTail ? EffectRun.MAX_TAIL_SECONDS : 0);
    Compiled fitted =
        latest.refitted(
            options, EffectScore.of(piece, seconds, options.ksmps / options.sampleRate));
    latest = fitted;
    StandIn standIn = new StandIn(piece, file, keeping, format, frames.orElse(Long.MAX_VALUE));
    PatchVoices voices =
        new PatchVoices(
            fitted.with(piece.files().withStandIns(standIn::fileFor)), format.channels(), listener);
    PatchStream stream =
        new PatchStream(voices, standIn, source, withTail, blockFrames, mix, latency);
    streams.removeIf(PatchStream::isClosed);
    streams.add(stream);
    return stream;
  }

  /** From any thread: ends every stream, even one whose orchestra is stuck in a loop. */
  public void cancel() {
    streams.forEach(PatchStream::cancel);
  }
}
