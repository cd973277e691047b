package org.notchwork.audio.pcm;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.SampleFormat;

/** One way of laying samples out in bytes, with the conversions to and from doubles. */
public record Pcm(SampleFormat format, boolean bigEndian, Code code) {

  private static final long ROUNDER_BITS = 0x4148_0000_0000_0000L; // those of 0x1.8p21

  /** What the stored bits mean. */
  public enum Code {
    SIGNED,
    UNSIGNED,
    MU_LAW,
    A_LAW,
    /** The low three of four bytes, for reading only. */
    LOW_24
  }

  public static Pcm of(SampleFormat format, boolean bigEndian) {
    return new Pcm(format, bigEndian, Code.SIGNED);
  }

  /** A byte that expands to 16 bits. */
  public static Pcm companded(Code law) {
    return new Pcm(SampleFormat.INT16, false, law);
  }

  /** The smallest integer format that holds so many bits, if one does. */
  public static @Nullable SampleFormat holding(int bits) {
    return bits < 1 || bits > 32 ? null : SampleFormat.values()[(bits - 1) / 8];
  }

  public boolean isCompanded() {
    return code == Code.MU_LAW || code == Code.A_LAW;
  }

  public int bytes() {
    return code == Code.SIGNED ? format.bits() / 8 : code == Code.LOW_24 ? 4 : 1;
  }

  public void decode(byte[] bytes, double[] samples, int offset, int count) {
    ByteBuffer view = view(bytes);
    int size = bytes();
    int spare = code == Code.LOW_24 ? 8 : 0;
    for (int i = 0; i < count; i++) {
      samples[offset + i] =
          switch (size) {
            case 1 -> expand(bytes[i]);
            case 2 -> view.getShort(2 * i) * 0x1p-15;
            case 3 -> int24(bytes, 3 * i) * 0x1p-23;
            case 4 ->
                format.isInteger() ? (view.getInt(4 * i) << spare) * 0x1p-31 : view.getFloat(4 * i);
            default -> view.getDouble(8 * i);
          };
    }
  }

  private int int24(byte[] bytes, int at) {
    int high = bytes[bigEndian ? at : at + 2];
    return high << 16 | (bytes[at + 1] & 0xFF) << 8 | bytes[bigEndian ? at + 2 : at] & 0xFF;
  }

  private double expand(byte stored) {
    if (code == Code.SIGNED || code == Code.UNSIGNED) {
      return (code == Code.SIGNED ? stored : (stored & 0xFF) - 128) * 0x1p-7;
    }
    return Companding.expand(stored, code == Code.MU_LAW);
  }

  public void encode(double[] samples, int offset, int count, byte[] bytes) {
    if (isCompanded()) {
      for (int i = 0; i < count; i++) {
        bytes[i] = Companding.compress(samples[offset + i], code == Code.MU_LAW);
      }
    } else if (format == SampleFormat.INT16) {
      encodeShorts(samples, offset, count, bytes);
    } else if (format == SampleFormat.DOUBLE) {
      view(bytes).asDoubleBuffer().put(samples, offset, count);
    } else {
      int size = bytes();
      for (int i = 0; i < count; i++) {
        double sample = samples[offset + i];
        int word = format.isInteger() ? toWord(sample) : Float.floatToRawIntBits((float) sample);
        // Quirk: a signed byte is rounded to a float on its way.
        word = size == 1 && code == Code.SIGNED ? toWord((float) sample) : word;
        word ^= code == Code.UNSIGNED ? Integer.MIN_VALUE : 0;
        for (int part = 0; part < size; part++) {
          bytes[size * i + (bigEndian ? part : size - 1 - part)] = (byte) (word >> (24 - 8 * part));
        }
      }
    }
  }

  private void encodeShorts(double[] samples, int offset, int count, byte[] bytes) {
    for (int i = 0; i < count; i++) {
      int word = toWord(samples[offset + i]);
      bytes[2 * i] = (byte) (word >> 16);
      bytes[2 * i + 1] = (byte) (word >> 24);
    }
    for (int i = 0; bigEndian && i < 2 * count; i += 2) {
      byte low = bytes[i];
      bytes[i] = bytes[i + 1];
      bytes[i + 1] = low;
    }
  }

  /** As Csound: round to 32 bits, of which a shorter format keeps the top. The cast clips. */
  private static int toWord(double sample) {
    // The addition rounds, and leaves the integer in the low bits. Math.rint is slow until hot.
    long word = Double.doubleToRawLongBits(sample + 0x1.8p21) - ROUNDER_BITS;
    return word == (int) word ? (int) word : toLoudWord(sample);
  }

  private static int toLoudWord(double sample) {
    return Double.isNaN(sample) ? Integer.MIN_VALUE : (int) Math.rint(sample * 0x1p31);
  }

  private ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
  }
}
