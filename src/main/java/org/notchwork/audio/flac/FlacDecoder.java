package org.notchwork.audio.flac;

import java.io.IOException;
import java.util.Arrays;
import java.util.Objects;
import org.notchwork.audio.Container;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.codec.BlockDecoder;
import org.notchwork.audio.codec.ByteSource;
import org.notchwork.audio.codec.FormatException;
import org.notchwork.audio.pcm.Pcm;

/** Decodes FLAC. A failed checksum or MD5 is an error; a cut or a wrong length is a warning. */
public final class FlacDecoder extends BlockDecoder {
  private final ByteSource in;
  private final SoundFormat format;
  private final int depth;
  private final long total;
  private final int largestFrame;
  private final byte[] md5;
  private final FlacDigest digest;
  private final FlacFrames frames;
  private long decoded;
  private boolean ended;
  private boolean rateHasChanged;

  public FlacDecoder(ByteSource in) throws IOException {
    this.in = in;
    BitReader bits = new BitReader(in);
    in.skip(4);
    boolean last = bits.small(1) == 1;
    if (bits.small(7) != 0 || bits.small(24) != 34) {
      throw in.damaged("the stream's description is missing");
    }
    in.skip(7);
    largestFrame = bits.small(24);
    int rate = bits.small(20);
    int count = bits.small(3) + 1;
    depth = bits.small(5) + 1;
    total = bits.unsigned(36);
    md5 = in.readBytes(16);
    FlacBlocks.read(in, !last, count);
    format = in.format(Container.FLAC, Objects.requireNonNull(Pcm.holding(depth)), rate, count);
    digest = new FlacDigest(depth);
    frames = new FlacFrames(in, count, depth);
  }

  @Override
  public SoundFormat format() {
    return format;
  }

  @Override
  public long frames() {
    return total == 0 ? -1 : total;
  }

  @Override
  protected boolean decodeBlock() throws IOException {
    int length = ended ? 0 : nextFrame();
    if (length == 0) {
      ended = true;
      return false;
    }
    long[][] channels = frames.channels;
    digest.add(channels, length);
    decoded += length;
    // Whoever stops at the stated length must still hear of a failed MD5.
    if (total > 0 && decoded >= total && !frames.startsHere()) {
      checkWhole();
    }
    double[] block = room(length);
    double scale = Math.scalb(1.0, 1 - depth);
    for (int channel = 0; channel < channels.length; channel++) {
      for (int i = 0; i < length; i++) {
        block[i * channels.length + channel] = channels[channel][i] * scale;
      }
    }
    offer(0, length);
    return true;
  }

  /** Returns the frame's length, or 0 at the end. */
  private int nextFrame() throws IOException {
    if (in.atEnd() || seesTag() || (decoded >= total && decoded > 0 && !frames.startsHere())) {
      checkWhole();
      return 0;
    }
    long start = in.position();
    try {
      int length = frames.read();
      if (!rateHasChanged && frames.sampleRate != 0 && frames.sampleRate != format.sampleRate()) {
        rateHasChanged = true;
        in.warn(
            "its sample rate changes to "
                + frames.sampleRate
                + " Hz at byte "
                + start
                + ", and the rest is still read at "
                + format.sampleRate()
                + " Hz");
      }
      return length;
    } catch (FormatException.Truncated e) {
      if (largestFrame > 0 && in.position() - start >= largestFrame) {
        throw in.damaged("a frame runs past the end of the file");
      }
      warnOfCut();
      return 0;
    }
  }

  private boolean seesTag() throws IOException {
    return in.sees(0, "TAG") || in.sees(0, "APETAGEX") || in.sees(0, "ID3");
  }

  private void warnOfCut() {
    in.warn(
        "truncated: it ends after "
            + decoded
            + (total > decoded ? " of its " + total : "")
            + " frames, which are all read");
  }

  private void checkWhole() throws IOException {
    ended = true;
    boolean signed = !Arrays.equals(md5, new byte[16]);
    boolean matches = signed && Arrays.equals(md5, digest.finish());
    if (decoded < total && !matches) {
      warnOfCut();
    } else if (signed && !matches) {
      throw in.damaged("the samples do not match the file's MD5");
    } else if (total > 0 && decoded != total) {
      in.warn(
          "its size is wrong: the header counts " + total + " frames, and there are " + decoded);
    }
    while (!in.atEnd() && in.peek(0) == 0) {
      in.skip(1);
    }
    if (in.sees(0, "fLaC")) {
      in.warn("another sound file is joined to its end, and is not read");
    } else if (!in.atEnd() && !seesTag()) {
      if (total == 0 && !matches && in.ready(ByteSource.BUFFER) == ByteSource.BUFFER) {
        throw in.damaged("there is no frame where one should start");
      }
      in.warn("the bytes from " + in.position() + " on are not FLAC frames, and are not read");
    }
  }
}
