package org.notchwork.audio;

import java.io.IOException;
import java.io.OutputStream;

/** Writes WAV, RF64, AIFF, AU and raw files. */
final class PcmEncoder implements Encoder {
  private static final long LARGEST_SIZE = 0xFFFFFFFFL;

  /** Leaves room for the header in a 32-bit size. */
  private static final long LARGEST_DATA = LARGEST_SIZE - 256;

  // What readers take for "to the end of the stream".
  private static final long WAV_UNKNOWN = 0x7FFFF000L;
  private static final long AIFF_UNKNOWN = 0x7F000000L;

  private final SoundFormat format;
  private final String name;
  private final Pcm pcm;
  private final byte[] bytes = new byte[1 << 17];
  private long written;

  PcmEncoder(SoundFormat format, String name) {
    this.format = format;
    this.name = name;
    Container container = format.container();
    boolean unsigned = container == Container.WAV && format.sampleFormat() == SampleFormat.INT8;
    pcm =
        new Pcm(
            format.sampleFormat(),
            container == Container.AIFF || container == Container.AU,
            unsigned ? Pcm.Code.UNSIGNED : Pcm.Code.SIGNED);
  }

  @Override
  public byte[] header(long frames) {
    long size = frames < 0 ? -1 : frames * format.frameBytes();
    BitWriter header = new BitWriter();
    if (format.container() == Container.WAV) {
      wav(header, size < 0 ? WAV_UNKNOWN - WAV_UNKNOWN % format.frameBytes() : size);
    } else if (format.container() == Container.AIFF) {
      aiff(header, size < 0 ? AIFF_UNKNOWN - AIFF_UNKNOWN % format.frameBytes() : size);
    } else if (format.container() == Container.AU) {
      header
          .text(".snd")
          .bits(AuReader.HEADER_BYTES + 4, 32)
          .bits(Math.min(size, LARGEST_SIZE), 32);
      header.bits(AuReader.FIRST_LINEAR_CODE + format.sampleFormat().ordinal(), 32);
      header.bits(format.sampleRate(), 32).bits(format.channels(), 32).bits(0, 32);
    }
    return header.toBytes();
  }

  private void wav(BitWriter header, long size) {
    boolean integers = format.sampleFormat().isInteger();
    boolean large = size > LARGEST_DATA;
    long frames = size / format.frameBytes();
    long rest = 36 + (integers ? 0 : 14) + (large ? 36 : 0) + size + size % 2;
    header.text(large ? "RF64" : "RIFF").littleEndian(large ? -1 : rest, 4).text("WAVE");
    if (large) {
      header.text("ds64").littleEndian(28, 4).littleEndian(rest, 8).littleEndian(size, 8);
      header.littleEndian(frames, 8).littleEndian(0, 4);
    }
    header.text("fmt ").littleEndian(integers ? 16 : 18, 4).littleEndian(integers ? 1 : 3, 2);
    header.littleEndian(format.channels(), 2).littleEndian(format.sampleRate(), 4);
    header.littleEndian((long) format.sampleRate() * format.frameBytes(), 4);
    header.littleEndian(format.frameBytes(), 2).littleEndian(format.sampleFormat().bits(), 2);
    if (!integers) {
      header
          .littleEndian(0, 2)
          .text("fact")
          .littleEndian(4, 4)
          .littleEndian(large ? -1 : frames, 4);
    }
    header.text("data").littleEndian(large ? -1 : size, 4);
  }

  private void aiff(BitWriter header, long size) {
    boolean integers = format.sampleFormat().isInteger();
    header.text("FORM").bits(46 + (integers ? 0 : 18) + size + size % 2, 32);
    header.text(integers ? "AIFF" : "AIFC");
    if (!integers) {
      header.text("FVER").bits(4, 32).bits(0xA2805140L, 32);
    }
    header.text("COMM").bits(integers ? 18 : 24, 32).bits(format.channels(), 16);
    header.bits(size / format.frameBytes(), 32).bits(format.sampleFormat().bits(), 16);
    int spare = Integer.numberOfLeadingZeros(format.sampleRate());
    header.bits(16383 + 31 - spare, 16).bits((long) format.sampleRate() << spare, 32).bits(0, 32);
    if (!integers) {
      header.text("fl" + format.sampleFormat().bits()).bits(0, 16);
    }
    header.text("SSND").bits(size + 8, 32).bits(0, 32).bits(0, 32);
  }

  @Override
  public void write(double[] samples, int frames, OutputStream out) throws IOException {
    long size = (long) frames * format.frameBytes();
    if (format.container() == Container.AIFF && written + size > LARGEST_DATA) {
      throw new SoundFileException(name, "AIFF holds at most 4 GB; WAV has no such limit");
    }
    int total = frames * format.channels();
    for (int done = 0; done < total; ) {
      int count = Math.min(total - done, bytes.length / pcm.bytes());
      pcm.encode(samples, done, count, bytes);
      out.write(bytes, 0, count * pcm.bytes());
      done += count;
    }
    written += size;
  }

  @Override
  public void finish(OutputStream out) throws IOException {
    if (written % 2 == 1
        && (format.container() == Container.WAV || format.container() == Container.AIFF)) {
      out.write(0);
    }
  }
}
