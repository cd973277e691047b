package org.notchwork.format.midifile;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.notchwork.lang.source.Refusal;

/** A stretch of a MIDI file, read from front to back. It words what is wrong with the file. */
final class Bytes {
  /** What stops the reading of one part. It has no trace, since a file may be full of them. */
  static final class Damage extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Damage(String message) {
      super(message, null, false, false);
    }
  }

  private static final int MOST_WARNINGS = 5;
  private static final int LONGEST_QUANTITY = 4;

  private final String file;
  private final String part;
  private final List<String> warnings;
  private final byte[] bytes;
  private final int end;
  private int at;

  Bytes(String file, byte[] bytes) {
    this(file, "the file", new ArrayList<>(), bytes, 0, bytes.length);
  }

  private Bytes(String file, String part, List<String> warnings, byte[] bytes, int from, int to) {
    this.warnings = warnings;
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
    return sees(0, tag);
  }

  boolean sees(long ahead, String tag) {
    boolean same = ahead >= 0 && ahead + tag.length() <= left();
    for (int i = 0; same && i < tag.length(); i++) {
      same = (bytes[at + (int) ahead + i] & 0xFF) == tag.charAt(i);
    }
    return same;
  }

  /** How far ahead a tag next stands, or else the end. */
  int distanceTo(String tag) {
    int ahead = 0;
    while (ahead < left() && !sees(ahead, tag)) {
      ahead++;
    }
    return ahead;
  }

  /** Whether four printable characters stand that far ahead, and then a length that fits. */
  boolean seesChunk(long ahead) {
    if (ahead + 8 > left()) {
      return false;
    }
    ByteBuffer head = ByteBuffer.wrap(bytes, at + (int) ahead, 8);
    for (int i = 0; i < 4; i++) {
      if (head.get() < ' ') {
        return false;
      }
    }
    return Integer.toUnsignedLong(head.getInt()) <= left() - ahead - 8;
  }

  /** Undoes the taking of what a part has left unread. */
  void resumeAfter(Bytes taken) {
    at = taken.at;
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
    return new Bytes(file, name, warnings, bytes, at - (int) count, at);
  }

  String part() {
    return part;
  }

  Damage damaged(String cause) {
    return new Damage("the MIDI file is damaged at byte " + at + ": " + cause);
  }

  void warn(Damage damage, String outcome) {
    if (warnings.size() < MOST_WARNINGS) {
      warnings.add(file + ": " + damage.getMessage() + "; " + outcome);
    }
  }

  void warn(String cause, String outcome) {
    warn(damaged(cause), outcome);
  }

  /** Those of the whole file. */
  List<String> warnings() {
    return warnings;
  }

  Refusal refused(String cause) {
    return new Refusal(null, file + ": " + cause);
  }
}
