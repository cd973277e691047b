package org.notchwork.audio.mp3;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.codec.ByteSource;

/** The four bytes that start a frame. */
public record FrameHeader(int word) {
  static final int BYTES = 4;

  private static final int[] RATES = {44100, 48000, 32000};

  /** For layers I to III of MPEG-1, then for layer I and the other two at the low rates. */
  private static final int[][] KILOBITS = {
    {0, 32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448},
    {0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384},
    {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320},
    {0, 32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256},
    {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160}
  };

  /** The version, the layer and the sample rate. */
  private static final int KIND = 0x001E0C00;

  /** The header that starts some bytes ahead, if one does. */
  static @Nullable FrameHeader at(ByteSource in, int ahead) throws IOException {
    if (in.ready(ahead + BYTES) < ahead + BYTES || in.peek(ahead) != 0xFF) {
      return null;
    }
    int word = 0;
    for (int i = 0; i < BYTES; i++) {
      word = word << 8 | in.peek(ahead + i);
    }
    boolean reserved =
        (word >> 19 & 3) == 1
            || (word >> 17 & 3) == 0
            || (word >> 12 & 15) == 15
            || (word >> 10 & 3) == 3;
    return word >> 21 != -1 || reserved ? null : new FrameHeader(word);
  }

  /** Whether two frames can be of one stream. */
  boolean isLike(@Nullable FrameHeader other) {
    return other != null && ((word ^ other.word) & KIND) == 0 && isFree() == other.isFree();
  }

  /** Whether this is MPEG-2 or 2.5, which have a half and a quarter of MPEG-1's sample rates. */
  boolean hasLowRate() {
    return (word >> 19 & 1) == 0;
  }

  public int layer() {
    return 4 - (word >> 17 & 3);
  }

  boolean hasChecksum() {
    return (word >> 16 & 1) == 0;
  }

  /** Whether the bit rate is not stated, but shows only in the distance between the frames. */
  public boolean isFree() {
    return (word >> 12 & 15) == 0;
  }

  public int kilobits() {
    return KILOBITS[hasLowRate() ? Math.min(layer(), 2) + 2 : layer() - 1][word >> 12 & 15];
  }

  public int sampleRate() {
    return RATES[word >> 10 & 3] >> (!hasLowRate() ? 0 : 2 - (word >> 20 & 1));
  }

  int channels() {
    return (word >> 6 & 3) == 3 ? 1 : 2;
  }

  boolean isJointStereo() {
    return (word >> 6 & 3) == 1;
  }

  /** Two bits that say how the channels are joined. */
  int jointMode() {
    return word >> 4 & 3;
  }

  /** How many samples each channel has. */
  public int samples() {
    return layer() == 1 ? 384 : layer() == 3 && hasLowRate() ? 576 : 1152;
  }

  int padding() {
    return (word >> 9 & 1) * slotBytes();
  }

  private int slotBytes() {
    return layer() == 1 ? 4 : 1;
  }

  /** In bytes, given the length of a frame without padding in case the format is free. */
  int length(int freeLength) {
    int slots = samples() * 125 / slotBytes() * kilobits() / sampleRate();
    return (isFree() ? freeLength : slots * slotBytes()) + padding();
  }

  /** Where the contents start, after any checksum. */
  int bodyStart() {
    return hasChecksum() ? BYTES + 2 : BYTES;
  }

  /** The length of layer III's side information. */
  int sideBytes() {
    return hasLowRate() ? (channels() == 1 ? 9 : 17) : (channels() == 1 ? 17 : 32);
  }
}
