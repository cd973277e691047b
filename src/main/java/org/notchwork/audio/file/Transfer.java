package org.notchwork.audio.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.Container;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.codec.Instrument;
import org.notchwork.audio.codec.Metadata;
import org.notchwork.audio.codec.Speakers;

/** Carries what a sound file holds beside its samples over to the file that is made from it. */
public final class Transfer {
  private final SoundInput source;
  private final Metadata metadata;
  private final @Nullable Speakers stored;
  private final @Nullable Speakers sorted;
  private long framesLeft = Long.MAX_VALUE;

  public Transfer(SoundInput source) {
    this.source = source;
    metadata = source.metadata();
    stored = metadata.speakers;
    sorted = stored == null ? null : stored.sorted();
  }

  /** Ends the sound after some frames. If a cue or a loop reaches past them, all are dropped. */
  public void cutAt(long frames) {
    framesLeft = frames;
    Instrument sampler = metadata.instrument;
    if (metadata.cues.stream().anyMatch(cue -> cue.frame() + cue.length() > frames)
        || (sampler != null && sampler.loops.stream().anyMatch(loop -> loop.end() > frames))
        || metadata.chunks.stream().anyMatch(chunk -> chunk.id().equals("CUESHEET"))) {
      metadata.cues.clear();
      metadata.instrument = null;
      metadata.chunks.removeIf(Transfer::marksFrames);
      metadata.lose("the cues and loops, which reach past the cut");
    }
  }

  private static boolean marksFrames(Metadata.Chunk chunk) {
    return chunk.id().matches("(?s)(smpl|inst|cue |MARK|INST|mark|regn|CUESHEET).*")
        || (chunk.id().equals("LIST")
            && new String(chunk.body(), StandardCharsets.ISO_8859_1).startsWith("adtl"));
  }

  /** Reads frames with their channels in the order of WAV, in which every writer takes them. */
  public int read(double[] samples, int frames) throws IOException {
    int count = framesLeft == 0 ? 0 : source.read(samples, (int) Math.min(frames, framesLeft));
    framesLeft -= Math.max(0, count);
    if (stored != null && sorted != null) {
      stored.reorder(samples, count, sorted);
    }
    return count;
  }

  /** The new file, which shares the source's metadata, so that a stream's late tags reach it. */
  public Target target(SoundFormat format, String name) {
    metadata.speakers = sorted;
    if (format.channels() != source.format().channels()) {
      if (stored != null && stored.channels() > 1) {
        metadata.lose("the speaker layout");
      }
      metadata.speakers = null;
      metadata.extensible = false;
    }
    // More than two channels call for the extensible form, but a plain WAV stays as it was.
    metadata.extensible |= format.channels() > 2 && source.format().container() != Container.WAV;
    metadata.rf64 = name.toLowerCase(Locale.ROOT).endsWith(".rf64");
    return new Target(format, metadata);
  }
}
