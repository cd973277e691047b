package org.notchwork.audio.codec;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads the fields of a chunk that is in memory. Past its end there are zeros and empty texts. */
public final class Fields {
  private final byte[] bytes;
  private final boolean bigEndian;
  private int at;

  public Fields(byte[] bytes, boolean bigEndian) {
    this.bytes = bytes;
    this.bigEndian = bigEndian;
  }

  public int remaining() {
    return bytes.length - at;
  }

  public Fields skip(long count) {
    at += present(count);
    return this;
  }

  private int present(long count) {
    return (int) Math.max(0, Math.min(count, remaining()));
  }

  public long unsigned(int size) {
    long value = 0;
    for (int i = 0; i < size; i++) {
      long next = at < bytes.length ? bytes[at++] & 0xFF : 0;
      value = bigEndian ? value << 8 | next : value | next << 8 * i;
    }
    return value;
  }

  public int small(int size) {
    return (int) unsigned(size);
  }

  public byte[] bytes(long count) {
    int from = at;
    skip(count);
    return Arrays.copyOfRange(bytes, from, at);
  }

  /** The next bytes, as fields of their own. */
  public Fields part(long count) {
    return new Fields(bytes(count), bigEndian);
  }

  public void skipZeros() {
    while (at < bytes.length && bytes[at] == 0) {
      at++;
    }
  }

  public byte[] rest() {
    return bytes(remaining());
  }

  /** A name of four characters, or of another length, byte for byte. */
  public String id(int length) {
    return new String(bytes(length), StandardCharsets.ISO_8859_1);
  }

  /** A field of fixed length, whose text may end early with a zero. */
  public String text(long length) {
    return textOf(part(length).terminated(1));
  }

  /** The bytes before the next zero of one or two bytes, which is passed. */
  public byte[] terminated(int width) {
    int end = at;
    while (end + width <= bytes.length && (bytes[end] != 0 || bytes[end + width - 1] != 0)) {
      end += width;
    }
    byte[] found = bytes(end - at);
    skip(width);
    return found;
  }

  /** A name from a file, quoted and fit for a message. */
  public static String printable(String id) {
    return "'" + id.replaceAll("[^ -~]", "?").strip() + "'";
  }

  /**
   * Few formats say how their text is encoded: it is UTF-8 if it can be, or else Windows' Latin-1,
   * which has quotes, dashes and the euro where ISO's has only control codes.
   */
  public static String textOf(byte[] encoded) {
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(encoded)).toString();
    } catch (CharacterCodingException e) {
      return new String(encoded, Charset.forName("windows-1252"));
    }
  }
}
