package org.notchwork.audio.tags;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.Container;
import org.notchwork.audio.codec.BitWriter;
import org.notchwork.audio.codec.ByteSource;
import org.notchwork.audio.codec.Fields;
import org.notchwork.audio.codec.Metadata;

/** Reads an ID3 tag of version 2.2, 2.3 or 2.4. */
public final class Id3Reader {
  private static final int HEADER_BYTES = 10;
  private static final int UNSYNCHRONISED = 0x80;
  private static final int EXTENDED = 0x40;
  private static final int HAS_FOOTER = 0x10;

  /** Frames about the old file's length and bytes, which would be wrong in a new one. */
  private static final Set<String> STALE =
      Set.of("TLEN", "TLE", "TSIZ", "TSI", "MLLT", "ASPI", "SEEK");

  private static final Charset[] ENCODINGS = {
    StandardCharsets.ISO_8859_1,
    StandardCharsets.UTF_16,
    StandardCharsets.UTF_16BE,
    StandardCharsets.UTF_8
  };

  private final Metadata metadata;
  private final int version;
  private final Set<String> namesSeen = new LinkedHashSet<>();
  private String dayAndMonth = "";

  private Id3Reader(Metadata metadata, int version) {
    this.metadata = metadata;
    this.version = version;
  }

  /** Passes the tags that start here, with any zeros after them, and takes in what they hold. */
  public static void readLeading(ByteSource in) throws IOException {
    while (in.sees(0, "ID3") && in.ready(HEADER_BYTES) == HEADER_BYTES) {
      long size = lengthHere(in);
      if (!in.metadata.admits(size, "the ID3 tag")) {
        in.skip(size);
      } else if (!read(in.readBytes((int) size), in.metadata)) {
        in.metadata.lose("an ID3 tag of an unknown version");
      }
      while (!in.atEnd() && in.peek(0) == 0) {
        in.skip(1);
      }
    }
  }

  /** The whole length of the tag whose header is ready. */
  public static long lengthHere(ByteSource in) {
    long size = 0;
    for (int i = 6; i < HEADER_BYTES; i++) {
      size = size << 7 | in.peek(i) & 0x7F;
    }
    return size + ((in.peek(5) & HAS_FOOTER) == 0 ? HEADER_BYTES : 2 * HEADER_BYTES);
  }

  /** Says whether the bytes are such a tag. Its texts replace any of the same name. */
  public static boolean read(byte[] tag, Metadata into) {
    Fields in = new Fields(tag, true);
    int version = in.id(3).equals("ID3") ? in.small(1) : 0;
    if (version < 2 || version > 4) {
      return false;
    }
    int flags = in.skip(1).small(1);
    byte[] body = in.bytes(sevenBitsEach(in.small(4)));
    boolean unsynchronised = (flags & UNSYNCHRONISED) != 0;
    Fields frames = new Fields(unsynchronised && version < 4 ? resynchronised(body) : body, true);
    if ((flags & EXTENDED) != 0) {
      frames.skip(version == 4 ? sevenBitsEach(frames.small(4)) - 4 : frames.unsigned(4));
    }
    into.hasId3 = true;
    Id3Reader reader = new Id3Reader(into, version);
    reader.readFrames(frames, unsynchronised);
    reader.completeDate();
    return true;
  }

  private static int sevenBitsEach(int bytes) {
    return bytes & 0x7F | bytes >> 1 & 0x3F80 | bytes >> 2 & 0x1FC000 | bytes >> 3 & 0xFE00000;
  }

  /** Takes out the zero that was put after each 0xFF. */
  private static byte[] resynchronised(byte[] bytes) {
    BitWriter out = new BitWriter();
    for (int i = 0; i < bytes.length; i++) {
      out.bits(bytes[i], i > 0 && bytes[i] == 0 && bytes[i - 1] == -1 ? 0 : 8);
    }
    return out.toBytes();
  }

  private void readFrames(Fields in, boolean unsynchronised) {
    int width = version == 2 ? 3 : 4;
    for (int count = 0; in.remaining() > 2 * width; count++) {
      String id = in.id(width);
      int size = in.small(width);
      // Some programs write version 2.4 with the plain sizes of 2.3.
      size = version == 4 && (size & 0x80808080) == 0 ? sevenBitsEach(size) : size;
      int flags = in.small(version == 2 ? 0 : 2);
      if (id.charAt(0) == 0) {
        return;
      }
      if (!id.matches("[A-Z0-9 ]+")
          || size < 0
          || size > in.remaining()
          || count == Metadata.MOST_ITEMS) {
        metadata.lose("the end of a damaged or overlong ID3 tag");
        return;
      }
      byte[] body = unwrap(in.bytes(size), flags, unsynchronised);
      if (body == null
          || (!STALE.contains(id) && !translate(id, new Fields(body, true)) && !keep(id, body))) {
        metadata.lose(Metadata.nameOf(Container.MP3, id));
      }
    }
  }

  /** A frame's content without what its flags add; null if it is compressed or encrypted. */
  private byte @Nullable [] unwrap(byte[] body, int flags, boolean unsynchronised) {
    if (version < 4) {
      return (flags & 0xC0) != 0 ? null : new Fields(body, true).skip(flags >> 5 & 1).rest();
    }
    Fields plain =
        new Fields(unsynchronised || (flags & 2) != 0 ? resynchronised(body) : body, true);
    return (flags & 0x0C) != 0 ? null : plain.skip((flags >> 6 & 1) + 4 * (flags & 1)).rest();
  }

  /** Chapters hold frames of their own, whose sizes change with the version. */
  private boolean keep(String id, byte[] body) {
    boolean portable = version == 4 || (version == 3 && !id.equals("CHAP") && !id.equals("CTOC"));
    if (portable) {
      metadata.add(metadata.chunks, new Metadata.Chunk(Container.MP3, id, body, false));
    }
    return portable;
  }

  private boolean translate(String id, Fields body) {
    int encoding = body.small(1);
    if (encoding >= ENCODINGS.length) {
      return false;
    }
    String name = Id3Names.nameOf(id);
    switch (id) {
      case "TXXX", "TXX" -> name = text(body, encoding).toUpperCase(Locale.ROOT);
      case "TDAT", "TDA" -> {
        dayAndMonth = text(body, encoding);
        return true;
      }
      case "COMM", "COM", "USLT", "ULT" -> {
        String about = text(body.skip(3), encoding).toUpperCase(Locale.ROOT);
        name = (id.startsWith("C") ? "COMMENT" : "LYRICS") + (about.isEmpty() ? "" : ":" + about);
      }
      case "APIC", "PIC" -> {
        String kind =
            version == 2
                ? "image/" + body.id(3).toLowerCase(Locale.ROOT).replace("jpg", "jpeg")
                : text(body, 0);
        metadata.add(
            metadata.pictures,
            new Metadata.Picture(body.small(1), kind, text(body, encoding), body.rest()));
        return true;
      }
      default -> {}
    }
    if (name != null) {
      addValues(name.isEmpty() ? "COMMENT" : name, body, encoding);
    }
    return name != null;
  }

  /** Before version 2.4, the year has one frame, and the day and month another. */
  private void completeDate() {
    List<String> years = dayAndMonth.matches("\\d{4}") ? metadata.valuesOf("DATE") : List.of();
    if (years.size() == 1 && years.get(0).matches("\\d{4}")) {
      metadata.removeTags("DATE");
      metadata.addTag(
          "DATE",
          years.get(0) + "-" + dayAndMonth.substring(2) + "-" + dayAndMonth.substring(0, 2));
    } else if (!dayAndMonth.isEmpty()) {
      metadata.addTag("TDAT", dayAndMonth);
    }
  }

  private void addValues(String name, Fields body, int encoding) {
    if (namesSeen.add(name)) {
      metadata.removeTags(name);
    }
    for (boolean full = false; body.remaining() > 0 && !full; ) {
      full = metadata.tags.size() == Metadata.MOST_ITEMS;
      String value = text(body, encoding);
      metadata.addTag(
          name, name.equals("GENRE") && !value.isEmpty() ? Id3Names.genre(value) : value);
    }
  }

  private static String text(Fields body, int encoding) {
    byte[] bytes = body.terminated(encoding == 1 || encoding == 2 ? 2 : 1);
    return encoding == 0 ? Fields.textOf(bytes) : new String(bytes, ENCODINGS[encoding]);
  }
}
