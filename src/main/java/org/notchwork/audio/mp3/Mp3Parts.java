package org.notchwork.audio.mp3;

import java.io.IOException;
import org.notchwork.audio.codec.ByteSource;
import org.notchwork.audio.codec.Fields;

/**
 * Says which samples of each frame are the recording. An encoder may start with a summary ("Xing"
 * or "Info") in place of a frame, which counts the frames and gives the silence that it added at
 * each end. Files that have been joined have one such summary for each part.
 */
final class Mp3Parts {
  /** By how much the filter banks delay the sound. */
  private static final int DECODER_DELAY = 529;

  /** The lengths of the fields after the count, each of which has a flag. */
  private static final int[] OPTIONAL_BYTES = {4, 100, 4};

  private static final int ENCODER_BYTES_BEFORE_DELAY = 21;

  final Mp3Frames frames;

  private final ByteSource in;
  private final int sampleRate;
  private boolean ended;
  private boolean startsPart;

  /** How many frames the summary promised; 0 if there was none. */
  private long promised;

  private long framesInPart;
  private long firstSample;
  private long endSample = Long.MAX_VALUE;

  Mp3Parts(ByteSource in) throws IOException {
    this.in = in;
    frames = new Mp3Frames(in);
    sampleRate = frames.header().sampleRate();
  }

  /** Counts the samples of one channel from here to the end. */
  long count() throws IOException {
    long samples = 0;
    while (next()) {
      samples += Math.max(0, to() - from());
    }
    return samples;
  }

  /** Moves to the next frame of sound; false if there is none. */
  boolean next() throws IOException {
    startsPart = false;
    while (!ended && frames.next()) {
      if (frames.header().sampleRate() != sampleRate) {
        in.warn(
            "its sample rate changes to "
                + frames.header().sampleRate()
                + " Hz at byte "
                + (in.position() - frames.length())
                + ", and the rest is not read");
        break;
      }
      if (!readSummary()) {
        if (promised > 0 && framesInPart == promised) {
          in.warn("more frames follow the " + promised + " that its header counts, and are read");
          startPart(0, 0, 0);
        }
        framesInPart++;
        return true;
      }
      startsPart = true;
    }
    ended = true;
    checkPartIsWhole();
    return false;
  }

  private boolean readSummary() {
    Fields summary = frames.summary();
    if (summary == null) {
      return false;
    }
    int flags = summary.small(4);
    long count = summary.unsigned((flags & 1) * 4);
    for (int i = 0; i < OPTIONAL_BYTES.length; i++) {
      summary.skip((flags >> i + 1 & 1) * OPTIONAL_BYTES[i]);
    }
    boolean namesEncoder = summary.small(1) != 0;
    int silences = namesEncoder ? summary.skip(ENCODER_BYTES_BEFORE_DELAY - 1).small(3) : 0;
    if (framesInPart > 0) {
      in.warn("it is several files joined, which are read one after another");
    }
    checkPartIsWhole();
    startPart(count, silences >> 12, silences & 0xFFF);
    return true;
  }

  /** As in libsndfile, nothing is trimmed unless the frames are counted. */
  private void startPart(long count, int delay, int padding) {
    promised = count;
    framesInPart = 0;
    firstSample = count == 0 ? 0 : DECODER_DELAY + delay;
    endSample =
        count == 0 ? Long.MAX_VALUE : count * frames.header().samples() + DECODER_DELAY - padding;
  }

  private void checkPartIsWhole() {
    if (framesInPart < promised) {
      in.warn(
          "truncated, or its header is wrong: it promises "
              + promised
              + " frames of MP3, and there are "
              + framesInPart);
    }
  }

  /** Whether this frame owes nothing to those before it. */
  boolean startsPart() {
    return startsPart;
  }

  int from() {
    return withinFrame(firstSample);
  }

  int to() {
    return withinFrame(endSample);
  }

  private int withinFrame(long sample) {
    int samples = frames.header().samples();
    return (int) Math.max(0, Math.min(samples, sample - (framesInPart - 1) * samples));
  }
}
