package org.notchwork.render.effect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.notchwork.audio.SoundFormat;
import org.notchwork.effect.stream.EffectRun;
import org.notchwork.engine.context.Listener;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.source.Problem;
import org.notchwork.render.Compiled;
import org.notchwork.render.Host;
import org.notchwork.render.Sources;
import org.notchwork.render.options.Options;
import org.notchwork.render.options.Request;

/** Any orchestra as an effect: compiled once, then put on any number of sounds, at their rates. */
public final class PatchEffect {
  private final Sources sources;
  private final Request request;
  private final Compiled piece;
  private final List<PatchStream> streams = new CopyOnWriteArrayList<>();

  /**
   * Throws a Refusal for a patch or a setting that is wrong.
   *
   * @param flags as for a render; the patch starts from its saved values without being asked
   */
  public PatchEffect(
      List<Path> files,
      List<String> flags,
      Map<String, String> environment,
      Consumer<Problem> warnings) {
    sources = Sources.ofFiles(files);
    List<String> all = new ArrayList<>(flags);
    all.add("--panel");
    request = Request.ofEffect(all, environment);
    piece = Compiled.of(sources, options(), Host.COMMAND_LINE, warnings);
  }

  private Options options() {
    return sources.options(request, Host.COMMAND_LINE);
  }

  public boolean readsInput() {
    return piece.program().has(Trait.READS_AUDIO_INPUT);
  }

  /**
   * Starts the patch for one sound. It keeps its ksmps.
   *
   * @param frames the sound's length, if that is known
   * @param blockFrames about how many frames to take from the source at a time
   */
  public PatchStream open(
      SoundFormat format,
      OptionalLong frames,
      EffectRun.Source source,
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
            : (double) frames.getAsLong() / format.sampleRate()
                + (withTail ? EffectRun.MAX_TAIL_SECONDS : 0);
    Compiled fitted =
        piece.refitted(options, EffectScore.of(piece, seconds, options.ksmps / options.sampleRate));
    PatchStream stream =
        new PatchStream(
            new PatchVoices(fitted, format.channels(), listener), source, withTail, blockFrames);
    streams.removeIf(PatchStream::isClosed);
    streams.add(stream);
    return stream;
  }

  /** From any thread: ends every stream, even one whose orchestra is stuck in a loop. */
  public void cancel() {
    streams.forEach(PatchStream::cancel);
  }
}
