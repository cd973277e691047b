package org.notchwork.format.midifile;

import java.nio.charset.StandardCharsets;
import org.notchwork.lang.source.Refusal;

/** A stretch of a MIDI file, read from front to back. It words what is wrong with the file. */
final class Bytes {
  private static final int LONGEST_QUANTITY = 4;

  private final String file;
  private final String part;
  private final byte[] bytes;
  private final int end;
  private int at;

  Bytes(String file, byte[] bytes) {
    this(file, "the file", bytes, 0, bytes.length);
  }

  private Bytes(String file, String part, byte[] bytes, int from, int to) {
    this.file = file;
    this.part = part;
    this.bytes = bytes;
    at = from;
    end = to;
  }

  int left() {
    return end - at;
  }

  boolean startsWith(String tag) {
    return left() >= tag.length()
        && new String(bytes, at, tag.length(), StandardCharsets.ISO_8859_1).equals(tag);
  }

  int next() {
    skip(1);
    return bytes[at - 1] & 0xFF;
  }

  /** An unsigned number, with its highest byte first. */
  long number(int length) {
    long value = 0;
    for (int i = 0; i < length; i++) {
      value = value << 8 | next();
    }
    return value;
  }

  /** A number in seven bits to a byte, where the eighth says that more follow. */
  int quantity() {
    int value = 0;
    for (int i = 0; i < LONGEST_QUANTITY; i++) {
      int next = next();
      value = value << 7 | next & 0x7F;
      if (next < 0x80) {
        return value;
      }
    }
    throw damaged("a number in " + part + " is longer than " + LONGEST_QUANTITY + " bytes");
  }

  void skip(long count) {
    if (count > left()) {
      at = end;
      throw damaged(part + " ends too soon");
    }
    at += (int) count;
  }

  /** Takes out the next bytes, as a part with a name of its own. */
  Bytes take(long count, String name) {
    if (count > left()) {
      throw damaged(name + " should have " + count + " bytes, and only " + left() + " are left");
    }
    skip(count);
    return new Bytes(file, name, bytes, at - (int) count, at);
  }

  String part() {
    return part;
  }

  Refusal damaged(String cause) {
    return refused("the MIDI file is damaged at byte " + at + ": " + cause);
  }

  Refusal refused(String cause) {
    return new Refusal(null, file + ": " + cause);
  }
}
