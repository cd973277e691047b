package org.notchwork.audio.mp3;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.codec.ByteSource;
import org.notchwork.audio.codec.Fields;
import org.notchwork.audio.tags.Interludes;

/**
 * Finds the whole frames of a stream among tags and junk. Any data may look like a header, so one
 * that does not follow a frame counts only if more follow it in a row.
 */
public final class Mp3Frames {
  static final int MOST_BYTES = 3460;

  private static final int LEAST_FREE_BYTES = 40;
  private static final int MOST_LEADING_JUNK = 48 << 10;
  private static final int ROW_FOR_NEW_STREAM = 4;
  private static final int ROW_FOR_SAME_STREAM = 2;
  private static final int ID3V1_BYTES = 128;

  /** The present frame, from its header on. */
  final FrameBits bits = new FrameBits(MOST_BYTES);

  private final ByteSource in;
  private final Interludes interludes;
  private FrameHeader header;
  private int length;
  private int freeLength;
  private boolean afterBreak;

  public Mp3Frames(ByteSource in) throws IOException {
    this.in = in;
    interludes = new Interludes(in, "MP3");
    FrameHeader first = findFirst(in);
    if (first == null) {
      throw in.damaged("there is no frame where one should start");
    }
    header = first;
  }

  /** Whether frames start here, or after some junk. */
  public static boolean startHere(ByteSource in) throws IOException {
    return findFirst(in) != null;
  }

  private static @Nullable FrameHeader findFirst(ByteSource in) throws IOException {
    for (int ahead = 0; ahead <= MOST_LEADING_JUNK && in.ready(ahead + 1) > ahead; ahead++) {
      FrameHeader first = FrameHeader.at(in, ahead);
      if (first != null
          && startsRow(in, ahead, first, ROW_FOR_NEW_STREAM)
          && (ahead == 0 || !mayBePcm(in, ahead, first))) {
        return first;
      }
    }
    FrameHeader lone = FrameHeader.at(in, 0);
    boolean isAll = lone != null && lone.layer() == 3 && !lone.isFree();
    return lone != null && isAll && in.ready(lone.length(0) + 1) <= lone.length(0) ? lone : null;
  }

  /** Quiet raw samples are full of layer I's mark, and a steady tone repeats any mark. */
  private static boolean mayBePcm(ByteSource in, int ahead, FrameHeader first) throws IOException {
    int next = ahead + first.length(measureFree(in, ahead, first));
    boolean repeats = true;
    for (int i = 0; i < 16 && in.ready(next + i + 1) > next + i; i++) {
      repeats &= in.peek(ahead + i) == in.peek(next + i);
    }
    return repeats || first.layer() == 1;
  }

  /** Whether so many frames are in a row, or fewer and then the end of the sound. */
  private static boolean startsRow(ByteSource in, int ahead, FrameHeader first, int wanted)
      throws IOException {
    int free = measureFree(in, ahead, first);
    if (free < 0) {
      return false;
    }
    int at = ahead + first.length(free);
    for (int found = 1; found < wanted; found++) {
      FrameHeader next = FrameHeader.at(in, at);
      if (next == null || !first.isLike(next)) {
        int present = in.ready(at + FrameHeader.BYTES);
        boolean endsCleanly = present == at || Interludes.seesTag(in, at);
        return found > 1
            ? endsCleanly || present < at + FrameHeader.BYTES
            : endsCleanly && (ahead == 0 || wanted == ROW_FOR_SAME_STREAM);
      }
      at += next.length(free);
    }
    return true;
  }

  /**
   * The length of a free frame without its padding; −1 if none follows, and 0 if it is not free.
   */
  private static int measureFree(ByteSource in, int ahead, FrameHeader first) throws IOException {
    if (!first.isFree()) {
      return 0;
    }
    for (int length = LEAST_FREE_BYTES; length + FrameHeader.BYTES <= MOST_BYTES; length++) {
      FrameHeader next = FrameHeader.at(in, ahead + length + first.padding());
      if (next != null && first.isLike(next) && next.channels() == first.channels()) {
        return length;
      }
    }
    return -1;
  }

  /** Moves to the next whole frame; false if there is none. */
  public boolean next() throws IOException {
    afterBreak = false;
    for (; !in.atEnd(); afterBreak = true) {
      FrameHeader found = FrameHeader.at(in, 0);
      if (found == null && !afterBreak && in.peek(0) == 0xFF && in.ready(4) < 4) {
        passCutFrame(in.ready(4));
      } else if (found == null || !accepts(found)) {
        interludes.pass();
      } else {
        interludes.resume();
        length = found.length(freeLength);
        int present = lengthBeforeCut(found);
        if (present == length) {
          header = found;
          in.read(bits.bytes, 0, length);
          return true;
        }
        passCutFrame(present);
      }
    }
    interludes.report();
    return false;
  }

  private boolean accepts(FrameHeader found) throws IOException {
    boolean same = header.isLike(found);
    if (same && !afterBreak && (!found.isFree() || freeLengthHolds(found))) {
      return true;
    }
    if (!startsRow(in, 0, found, same ? ROW_FOR_SAME_STREAM : ROW_FOR_NEW_STREAM)) {
      return same && !afterBreak && freeLength > 0;
    }
    freeLength = measureFree(in, 0, found);
    return true;
  }

  /** It may not, where two files have been joined. */
  private boolean freeLengthHolds(FrameHeader found) throws IOException {
    int end = found.length(freeLength);
    return freeLength > 0
        && (found.isLike(FrameHeader.at(in, end)) || !startsRow(in, 0, found, ROW_FOR_NEW_STREAM));
  }

  /** A frame is cut off if the file ends in it, or other frames or a tag start in it. */
  private int lengthBeforeCut(FrameHeader found) throws IOException {
    if (found.isLike(FrameHeader.at(in, length)) || Interludes.seesTag(in, length)) {
      return length;
    }
    int present = in.ready(length + ID3V1_BYTES + 1);
    for (int ahead = 1; ahead < Math.min(length, present); ahead++) {
      FrameHeader inside = FrameHeader.at(in, ahead);
      if ((inside != null && startsRow(in, ahead, inside, ROW_FOR_NEW_STREAM))
          || Interludes.seesId3(in, ahead)
          || in.sees(ahead, "APETAGEX")
          || (ahead + ID3V1_BYTES == present && in.sees(ahead, "TAG"))) {
        return ahead;
      }
    }
    return Math.min(length, present);
  }

  private void passCutFrame(int present) throws IOException {
    in.warn(
        "truncated: the frame at byte " + in.position() + " is cut off; every whole frame is read");
    in.skip(present);
  }

  /** The present frame's; before the first, one that is like it. */
  public FrameHeader header() {
    return header;
  }

  public int length() {
    return length;
  }

  /** If the present frame is an encoder's summary and no sound: its fields, from the flags on. */
  public @Nullable Fields summary() {
    byte[] bytes = bits.bytes;
    int at = FrameHeader.BYTES + 2;
    int mark = FrameHeader.BYTES + header.sideBytes();
    while (at < mark && bytes[at] == 0) {
      at++;
    }
    if (header.layer() != 3 || at < mark || (bytes[mark] != 'X' && bytes[mark] != 'I')) {
      return null;
    }
    Fields fields = new Fields(bytes, true).part(length).skip(mark);
    String id = fields.id(4);
    return id.equals("Xing") || id.equals("Info") ? fields : null;
  }

  /** Whether something was passed over just before this frame. */
  boolean afterBreak() {
    return afterBreak;
  }
}
