package org.notchwork.toolkit.file;

import java.io.IOException;
import java.io.InputStream;
import org.notchwork.audio.codec.ByteSource;
import org.notchwork.audio.codec.Fields;
import org.notchwork.audio.codec.FormatException;
import org.notchwork.audio.mp3.FrameHeader;
import org.notchwork.audio.mp3.Mp3Frames;
import org.notchwork.audio.tags.Id3Reader;
import org.notchwork.audio.tags.Interludes;
import org.notchwork.lang.source.FoundFile;

/**
 * What mp3in and GEN49 make of the start of a file. Its MP3 frames are called blocks here.
 *
 * <p>Quirk: the opening block, which describes the file, is the first that starts at least 128
 * bytes after any ID3 tag. So the encoder's summary is ignored, and its delay and padding are
 * played, unless that much junk comes before it.
 */
final class Mp3Start {
  private static final int UNSEEN_BYTES = 128;
  private static final int LAYER_THREE_DELAY = 529;
  private static final int EARLY_LAYERS_DELAY = 241;

  /** Where the decoder starts. */
  final long firstByte;

  /** The frames that it then gives before the sound. */
  final int delay;

  /** The frames in the blocks before the opening one. */
  final int framesBeforeOpening;

  private final FrameHeader opening;
  private final int kilobits;

  /** By the opening block, if that is a summary; otherwise 0. */
  private final long countedBlocks;

  private Mp3Start(ByteSource in) throws IOException {
    long seenFrom = passTags(in) + UNSEEN_BYTES;
    Mp3Frames blocks = new Mp3Frames(in);
    long firstSound = -1;
    int passed = 0;
    long at = -1;
    while (at < seenFrom && blocks.next()) {
      at = in.position() - blocks.length();
      if (blocks.summary() == null) {
        firstSound = firstSound < 0 ? at : firstSound;
        passed += at < seenFrom ? blocks.header().samples() : 0;
      }
    }
    opening = blocks.header();
    framesBeforeOpening = passed;
    kilobits =
        opening.isFree()
            ? (int) Math.round(blocks.length() * opening.sampleRate() / (125.0 * opening.samples()))
            : opening.kilobits();
    Fields summary = firstSound < 0 ? blocks.summary() : null;
    countedBlocks = summary == null ? 0 : summary.unsigned((summary.small(4) & 1) * 4);
    if (countedBlocks > 0) {
      // A decoder that meets the summary leaves out every delay itself.
      firstByte = at;
      delay = 0;
    } else {
      firstByte = firstSound < 0 ? in.position() : firstSound;
      delay = opening.layer() == 3 ? LAYER_THREE_DELAY : EARLY_LAYERS_DELAY;
    }
  }

  static Mp3Start of(FoundFile file) throws IOException {
    try (InputStream in = file.open()) {
      return new Mp3Start(new ByteSource(in, file.name(), -1));
    } catch (FormatException e) {
      throw new IOException(
          "'" + file.name() + "' is not an MP3 file, or is damaged at its start", e);
    }
  }

  /** Passes ID3 tags and the zeros that pad them, and returns where a leading tag ends. */
  private static long passTags(ByteSource in) throws IOException {
    long leading = Interludes.seesId3(in, 0) ? Id3Reader.lengthHere(in) : 0;
    while (!in.atEnd() && (in.peek(0) == 0 || Interludes.seesId3(in, 0))) {
      in.skip(in.peek(0) == 0 ? 1 : Id3Reader.lengthHere(in));
    }
    return leading;
  }

  /** The frames that a summary counts, or else those of a file of blocks like the opening one. */
  long guessFrames(long fileBytes) {
    double perBlock = 125.0 * opening.samples() * kilobits;
    long guessed = (long) (((double) fileBytes * opening.sampleRate() + 0.5) / perBlock);
    return (countedBlocks > 0 ? countedBlocks : guessed) * opening.samples();
  }
}
