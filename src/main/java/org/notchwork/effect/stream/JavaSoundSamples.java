package org.notchwork.effect.stream;

import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioFormat.Encoding;

/** Converts samples of a javax.sound format exactly, which its own converters do not. */
final class JavaSoundSamples {
  /** Bytes in a sample. */
  final int width;

  private final boolean bigEndian;
  private final boolean floating;
  private final double fullScale;

  /** Flipping the top bit turns an unsigned sample into a signed one, and back. */
  private final long signFlip;

  JavaSoundSamples(AudioFormat format) {
    Encoding encoding = format.getEncoding();
    boolean unsigned = encoding.equals(Encoding.PCM_UNSIGNED);
    width = (format.getSampleSizeInBits() + 7) / 8;
    bigEndian = format.isBigEndian();
    floating = encoding.equals(Encoding.PCM_FLOAT);
    boolean known =
        floating
            ? width == Float.BYTES || width == Double.BYTES
            : (unsigned || encoding.equals(Encoding.PCM_SIGNED)) && width >= 1 && width <= 4;
    if (!known || format.getFrameSize() != width * format.getChannels()) {
      throw new IllegalArgumentException(
          "an effect needs integer PCM of up to 32 bits or floating point, not " + format);
    }
    fullScale = Math.scalb(1.0, 8 * width - 1);
    signFlip = unsigned ? 1L << (8 * width - 1) : 0;
  }

  double decode(byte[] bytes, int offset) {
    long bits = 0;
    for (int i = 0; i < width; i++) {
      bits = bits << 8 | (bytes[offset + (bigEndian ? i : width - 1 - i)] & 0xff);
    }
    if (floating) {
      return width == Float.BYTES
          ? Float.intBitsToFloat((int) bits)
          : Double.longBitsToDouble(bits);
    }
    int spare = Long.SIZE - 8 * width;
    return ((bits ^ signFlip) << spare >> spare) / fullScale;
  }

  void encode(double sample, byte[] bytes, int offset) {
    long bits;
    if (floating) {
      bits =
          width == Float.BYTES
              ? Float.floatToIntBits((float) sample)
              : Double.doubleToLongBits(sample);
    } else {
      double clipped = Math.max(-fullScale, Math.min(fullScale - 1, Math.rint(sample * fullScale)));
      bits = (long) clipped ^ signFlip;
    }
    for (int i = 0; i < width; i++) {
      bytes[offset + (bigEndian ? width - 1 - i : i)] = (byte) (bits >> 8 * i);
    }
  }
}
