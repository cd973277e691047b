package org.notchwork.audio.au;

import java.io.IOException;
import org.notchwork.audio.Container;
import org.notchwork.audio.SampleFormat;
import org.notchwork.audio.SoundFormat;
import org.notchwork.audio.codec.ByteSource;
import org.notchwork.audio.codec.Decoder;
import org.notchwork.audio.codec.Fields;
import org.notchwork.audio.codec.FormatException;
import org.notchwork.audio.codec.Metadata;
import org.notchwork.audio.pcm.Payload;
import org.notchwork.audio.pcm.Pcm;
import org.notchwork.audio.pcm.PcmDecoder;

/** Reads the header of a Sun or NeXT file. */
public final class AuReader {
  static final int HEADER_BYTES = 24;
  static final int MU_LAW = 1;
  static final int A_LAW = 27;

  /** The encoding of 8-bit integers; the other formats follow in the order of SampleFormat. */
  static final int FIRST_LINEAR_CODE = 2;

  private AuReader() {}

  public static Decoder open(ByteSource in) throws IOException {
    in.bigEndian = in.readTag().equals(".snd");
    long offset = in.readUnsigned(4);
    long size = in.readUnsigned(4);
    Pcm pcm = pcm(in, in.readUnsigned(4));
    SoundFormat format =
        in.format(Container.AU, pcm.format(), in.readUnsigned(4), in.readUnsigned(4));
    long noteBytes = Math.max(0, offset - HEADER_BYTES);
    if (in.metadata.admits(noteBytes, "the annotation")) {
      readNote(new Fields(in.readBytes((int) noteBytes), true).text(noteBytes), in.metadata);
    } else {
      in.skip(noteBytes);
    }
    // The format allows a size of all ones.
    long stated = size == 0xFFFFFFFFL ? Payload.UNKNOWN : Payload.sizeOrUnknown(size, in);
    return new PcmDecoder(new Payload(in, stated, null), format, pcm);
  }

  private static Pcm pcm(ByteSource in, long code) throws FormatException {
    long linear = code - FIRST_LINEAR_CODE;
    if (linear >= 0 && linear < SampleFormat.values().length) {
      return Pcm.of(SampleFormat.values()[(int) linear], in.bigEndian);
    }
    String name =
        switch ((int) code) {
          case MU_LAW, A_LAW -> null;
          case 23 -> "G.721 ADPCM";
          case 24 -> "G.722";
          case 25, 26 -> "G.723 ADPCM";
          default -> "encoding " + code;
        };
    if (name != null) {
      throw in.unsupported(name + " in an AU file");
    }
    return Pcm.companded(code == MU_LAW ? Pcm.Code.MU_LAW : Pcm.Code.A_LAW);
  }

  /** SoX and FFmpeg keep a tag on each line, as NAME=value. */
  private static void readNote(String note, Metadata into) {
    for (String line : note.split("\n", Metadata.MOST_ITEMS)) {
      Metadata.Tag tag = Metadata.Tag.parse(line);
      into.addTag(tag.name(), tag.value());
    }
  }
}
