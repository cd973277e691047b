package org.notchwork.audio.flac;

import java.io.IOException;
import java.util.Arrays;
import org.notchwork.audio.codec.ByteSource;

/** Reads the frames of a FLAC stream, one at a time, and verifies their checksums. */
final class FlacFrames {
  /** The coefficients of the fixed predictors, by order. */
  static final long[][] FIXED = {{}, {1}, {2, -1}, {3, -3, 1}, {4, -6, 4, -1}};

  static final int SYNC = 0x7FFC;
  private static final int LEFT_SIDE = 8;
  private static final int SIDE_RIGHT = 9;
  static final int MID_SIDE = 10;

  private static final int[] BITS_BY_CODE = {0, 8, 12, -1, 16, 20, 24, 32};

  private static final int[] RATES_BY_CODE = {
    0, 88200, 176400, 192000, 8000, 16000, 22050, 24000, 32000, 44100, 48000, 96000
  };

  /** The last frame's sample rate, or 0 if it leaves that to the stream's description. */
  int sampleRate;

  /** The last frame's samples, by channel. */
  final long[][] channels;

  private final ByteSource in;
  private final BitReader bits;
  private final int depth;
  private long lastNumber;
  private int lastLength;

  FlacFrames(ByteSource in, int channelCount, int depth) {
    this.in = in;
    this.depth = depth;
    bits = new BitReader(in);
    channels = new long[channelCount][0];
  }

  boolean startsHere() throws IOException {
    return in.ready(2) == 2 && (in.peek(0) << 8 | in.peek(1)) >> 1 == SYNC;
  }

  /** Returns the frame's length. */
  int read() throws IOException {
    bits.headerCrc = 0;
    bits.frameCrc = 0;
    if (bits.small(15) != SYNC) {
      throw in.damaged("there is no frame where one should start");
    }
    int sizeCode = bits.small(5) & 15;
    int rateCode = bits.small(4);
    int layout = bits.small(4);
    int frameDepth = BITS_BY_CODE[bits.small(4) >> 1];
    long number = readNumber();
    int length = blockLength(sizeCode);
    sampleRate =
        switch (rateCode) {
          case 12 -> 1000 * bits.small(8);
          case 13 -> bits.small(16);
          case 14 -> 10 * bits.small(16);
          case 15 -> 0;
          default -> RATES_BY_CODE[rateCode];
        };
    bits.small(8);
    if (bits.headerCrc != 0
        || length == 0
        || (frameDepth != 0 && frameDepth != depth)
        || (layout < LEFT_SIDE ? layout + 1 : layout <= MID_SIDE ? 2 : 0) != channels.length) {
      throw in.damaged("a frame's header is wrong");
    }
    for (int i = 0; i < channels.length; i++) {
      channels[i] = channels[i].length < length ? new long[length] : channels[i];
      boolean side = layout >= LEFT_SIDE && i == (layout == SIDE_RIGHT ? 0 : 1);
      readSubframe(channels[i], length, depth + (side ? 1 : 0));
    }
    bits.alignToByte();
    bits.small(16);
    if (bits.frameCrc != 0) {
      throw in.damaged("a frame fails its checksum");
    }
    // Frames are numbered in a row, or by their first sample.
    if (lastLength > 0 && number != lastNumber + 1 && number != lastNumber + lastLength) {
      throw in.damaged("a frame is missing");
    }
    lastNumber = number;
    lastLength = length;
    separate(layout, length);
    return length;
  }

  /** In the manner of UTF-8. */
  private long readNumber() throws IOException {
    int first = bits.small(8);
    int ones = Integer.numberOfLeadingZeros(~first << 24);
    long number = first & 0xFF >> ones;
    for (int i = 1; i < ones; i++) {
      number = number << 6 | bits.small(8) & 0x3F;
    }
    return number;
  }

  private int blockLength(int code) throws IOException {
    return switch (code) {
      case 0, 1 -> 192 * code;
      case 2, 3, 4, 5 -> 144 << code;
      case 6, 7 -> bits.small(code == 6 ? 8 : 16) + 1;
      default -> 1 << code;
    };
  }

  private void separate(int layout, int length) {
    for (int i = 0; layout >= LEFT_SIDE && i < length; i++) {
      long first = channels[0][i];
      long second = channels[1][i];
      if (layout == LEFT_SIDE) {
        channels[1][i] = first - second;
      } else if (layout == SIDE_RIGHT) {
        channels[0][i] = first + second;
      } else {
        channels[1][i] = first - (second >> 1);
        channels[0][i] = channels[1][i] + second;
      }
    }
  }

  private void readSubframe(long[] samples, int length, int fullDepth) throws IOException {
    int type = bits.small(7);
    long unused = bits.small(1) == 0 ? 0 : bits.unary() + 1;
    int order = type >= 32 && type < 64 ? type - 31 : type >= 8 && type <= 12 ? type - 8 : -1;
    if (unused >= fullDepth || order > length || (type > 1 && order < 0)) {
      throw in.damaged("a subframe's header is wrong");
    }
    int width = fullDepth - (int) unused;
    for (int i = 0; i < (type == 1 ? length : type == 0 ? 1 : order); i++) {
      samples[i] = bits.signed(width);
    }
    if (type == 0) {
      Arrays.fill(samples, samples[0]);
    } else if (type > 1) {
      predict(samples, length, order, type >= 32);
    }
    for (int i = 0; unused > 0 && i < length; i++) {
      samples[i] <<= unused;
    }
  }

  private void predict(long[] samples, int length, int order, boolean stored) throws IOException {
    long[] weights = stored ? new long[order] : FIXED[order];
    int precision = stored ? bits.small(4) + 1 : 0;
    int shift = stored ? bits.small(5) : 0;
    for (int i = 0; stored && i < order; i++) {
      weights[i] = bits.signed(precision);
    }
    readResidual(samples, length, order);
    for (int i = order; i < length; i++) {
      long sum = 0;
      for (int j = 0; j < order; j++) {
        sum += weights[j] * samples[i - 1 - j];
      }
      samples[i] += sum >> shift;
    }
  }

  private void readResidual(long[] samples, int length, int order) throws IOException {
    int parameterBits = 4 + bits.small(2);
    int parts = 1 << bits.small(4);
    if (parameterBits > 5 || length % parts != 0 || length / parts < order) {
      throw in.damaged("a subframe's residual is wrong");
    }
    for (int part = 1, i = order; part <= parts; part++) {
      int parameter = bits.small(parameterBits);
      int plainWidth = parameter == (1 << parameterBits) - 1 ? bits.small(5) : -1;
      for (int end = part * (length / parts); i < end; i++) {
        if (plainWidth >= 0) {
          samples[i] = bits.signed(plainWidth);
        } else {
          long folded = bits.unary() << parameter | bits.unsigned(parameter);
          samples[i] = folded >>> 1 ^ -(folded & 1);
        }
      }
    }
  }
}
