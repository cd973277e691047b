package org.notchwork.audio.file;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.Container;
import org.notchwork.audio.codec.Fields;
import org.notchwork.audio.codec.Metadata;

/** What a file says of its own samples, such as their loudness, and so is false of any others. */
public final class Measurements {
  private static final List<String> TAG_PREFIXES =
      List.of(
          "REPLAYGAIN_",
          "R128_",
          "MP3GAIN_",
          "RG_",
          "ITUNNORM",
          "COMMENT:ITUNNORM",
          "ACOUSTID_FINGERPRINT",
          "DYNAMIC RANGE",
          "ALBUM DYNAMIC RANGE");
  private static final List<String> ID3_FRAMES = List.of("RVA2", "RVAD", "RGAD", "XRVA");

  // A Broadcast Wave chunk has five figures of loudness from its second version on.
  private static final int BEXT_VERSION = 346;
  private static final int BEXT_LOUDNESS = 412;
  private static final byte[] NOT_MEASURED = {-1, 127, -1, 127, -1, 127, -1, 127, -1, 127};

  private Measurements() {}

  /** Takes them out, and notes that among the losses. */
  public static void drop(Metadata metadata) {
    boolean tags =
        metadata.tags.removeIf(tag -> TAG_PREFIXES.stream().anyMatch(tag.name()::startsWith));
    if (metadata.chunks.removeIf(
            chunk -> chunk.origin() == Container.MP3 && ID3_FRAMES.contains(chunk.id()))
        || tags) {
      // The chunks that held them are then written anew, from the other tags.
      metadata.chunks.removeIf(
          chunk ->
              chunk.id().equalsIgnoreCase("id3 ")
                  || (chunk.origin() == Container.CAF && chunk.id().equals("info")));
      metadata.lose("the ReplayGain or other loudness tags, which the new sound makes false");
    }
    if (clearLoudness(metadata.broadcast)) {
      metadata.chunks.stream()
          .filter(chunk -> chunk.id().startsWith("bext"))
          .forEach(chunk -> clearLoudness(chunk.body()));
      metadata.lose("the loudness in the broadcast data, which the new sound makes false");
    }
  }

  private static boolean clearLoudness(byte @Nullable [] bext) {
    int end = BEXT_LOUDNESS + NOT_MEASURED.length;
    if (bext == null
        || bext.length < end
        || new Fields(bext, false).skip(BEXT_VERSION).small(2) < 2
        || Arrays.equals(bext, BEXT_LOUDNESS, end, NOT_MEASURED, 0, NOT_MEASURED.length)) {
      return false;
    }
    System.arraycopy(NOT_MEASURED, 0, bext, BEXT_LOUDNESS, NOT_MEASURED.length);
    return true;
  }
}
