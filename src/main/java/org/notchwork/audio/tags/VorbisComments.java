package org.notchwork.audio.tags;

import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import org.notchwork.audio.codec.BitWriter;
import org.notchwork.audio.codec.Fields;
import org.notchwork.audio.codec.Metadata;

/**
 * The tags of Ogg Vorbis and FLAC: a vendor's name, then counted texts of the form NAME=value. Two
 * names are special: one holds a picture, and one a speaker mask.
 */
public final class VorbisComments {
  public static final String MASK = "WAVEFORMATEXTENSIBLE_CHANNEL_MASK";

  private static final String PICTURE = "METADATA_BLOCK_PICTURE";

  private VorbisComments() {}

  /** Takes the comments that are whole, from the vendor's length at {@code offset} onwards. */
  public static void read(byte[] bytes, int offset, Metadata into) {
    if (!into.admits(bytes.length, "the tags")) {
      return;
    }
    Fields in = new Fields(bytes, false).skip(offset);
    in.skip(in.unsigned(4));
    for (long count = in.unsigned(4); count > 0 && in.remaining() >= 4; count--) {
      long length = in.unsigned(4);
      String comment = length > in.remaining() ? "" : Fields.textOf(in.bytes(length));
      Metadata.Tag tag = Metadata.Tag.parse(comment);
      if (!tag.name().equals(PICTURE)) {
        into.addTag(tag.name(), tag.value());
      } else {
        try {
          readPicture(Base64.getMimeDecoder().decode(tag.value()), into);
        } catch (IllegalArgumentException e) {
          into.lose("a damaged picture");
        }
      }
    }
  }

  /** The comments for some tags, with no framing around them. */
  public static byte[] write(List<Metadata.Tag> tags) {
    BitWriter out = new BitWriter();
    counted(out, "Notchwork");
    out.littleEndian(tags.size(), 4);
    for (Metadata.Tag tag : tags) {
      counted(out, tag.name().replaceAll("[^ -<>-}]", "_") + "=" + tag.value());
    }
    return out.toBytes();
  }

  private static void counted(BitWriter out, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    out.littleEndian(bytes.length, 4).bytes(bytes);
  }

  /** Reads FLAC's picture block, which Ogg holds in a comment. */
  public static void readPicture(byte[] block, Metadata into) {
    Fields in = new Fields(block, true);
    int type = in.small(4);
    String mediaType = in.text(in.unsigned(4));
    String description = in.text(in.unsigned(4));
    into.add(
        into.pictures,
        new Metadata.Picture(type, mediaType, description, in.bytes(in.skip(16).unsigned(4))));
  }

  /** The size and the colours are left at 0, for unknown. */
  public static byte[] writePicture(Metadata.Picture picture) {
    BitWriter out = new BitWriter().bits(picture.type(), 32);
    for (String text : List.of(picture.mediaType(), picture.description())) {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      out.bits(bytes.length, 32).bytes(bytes);
    }
    return out.bytes(new byte[16]).bits(picture.data().length, 32).bytes(picture.data()).toBytes();
  }
}
