package org.notchwork.format.midifile;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.notchwork.lang.source.Refusal;

/** A Standard MIDI File of type 0 or 1, with its tracks merged in order of time. */
public final class MidiFile {
  private static final int MAX_BYTES = 32 << 20;
  private static final int SMPTE = 0x8000;
  private static final int MAX_TRACKS = 0xFFFF;
  private static final int HEAD_BYTES = 8;
  private static final String TRACK = "MTrk";
  private static final String END_MARK = "\377/\0";

  private final Timeline messages = new Timeline();
  private final Timeline tempos = new Timeline();
  private final List<String> warnings;
  private final int division;
  private final double framesPerSecond;
  private long endTick;

  /**
   * Throws a Refusal that names the file, if it has no header or no track, or is past a limit.
   *
   * @param muted a 1 for each track whose messages are left out, and a 0 for any other before it
   */
  public static MidiFile read(String name, InputStream in, String muted) throws IOException {
    Bytes file = new Bytes(name, in.readNBytes(MAX_BYTES + 1));
    if (file.left() > MAX_BYTES) {
      throw file.refused("a MIDI file may be at most " + (MAX_BYTES >> 20) + " MiB long");
    }
    try {
      return new MidiFile(file.startsWith("RIFF") ? unwrapped(file) : file, muted);
    } catch (Bytes.Damage damage) {
      throw file.refused(String.valueOf(damage.getMessage()));
    }
  }

  /** An .rmi file is a MIDI file as the data chunk of a RIFF form. */
  private static Bytes unwrapped(Bytes riff) {
    riff.skip(8);
    if (!riff.startsWith("RMID")) {
      throw notMidi(riff);
    }
    riff.skip(4);
    while (true) {
      boolean isData = riff.startsWith("data");
      riff.skip(4);
      long length = Integer.toUnsignedLong(Integer.reverseBytes((int) riff.number(4)));
      if (isData) {
        return riff.take(Math.min(length, riff.left()), "the data chunk");
      }
      riff.skip(length + length % 2);
    }
  }

  private static Refusal notMidi(Bytes file) {
    return file.refused("this is not a MIDI file, since it does not start with MThd");
  }

  private MidiFile(Bytes file, String muted) {
    if (!file.startsWith("MThd")) {
      throw notMidi(file);
    }
    Bytes header = chunk(file, "the header");
    long type = header.number(2);
    long tracks = header.number(2);
    division = (int) header.number(2);
    if (type == 2) {
      throw file.refused("a MIDI file of type 2 holds separate songs; only types 0 and 1 play");
    }
    if (type > 2) {
      throw header.damaged("the header says type " + type);
    }
    framesPerSecond = framesPerSecond(header);
    int track = 0;
    for (; findTrack(file); track++) {
      if (track == MAX_TRACKS) {
        throw file.refused("a MIDI file may hold at most " + MAX_TRACKS + " tracks");
      }
      boolean isMuted = track < muted.length() && muted.charAt(track) == '1';
      Bytes bytes = takeTrack(file, "track " + (track + 1));
      endTick = Math.max(endTick, new TrackReader(bytes, isMuted ? null : messages, tempos).read());
      file.resumeAfter(bytes);
    }
    if (track == 0) {
      throw file.damaged("it has no track");
    }
    if (track != tracks) {
      file.warn(
          "the header counts " + tracks + " tracks, and there are " + track, "those are played");
    }
    warnings = file.warnings();
    messages.sort();
    tempos.sort();
  }

  /** 0 if the ticks divide beats, not frames. */
  private double framesPerSecond(Bytes header) {
    int frames = -(byte) (division >> 8);
    boolean known = frames == 24 || frames == 25 || frames == 29 || frames == 30;
    if (division == 0 || (division >= SMPTE && (!known || (division & 0xFF) == 0))) {
      throw header.damaged("the header's unit of time, " + division + ", is not a valid one");
    }
    return division < SMPTE ? 0 : frames == 29 ? 29.97 : frames;
  }

  /** Moves to the next track, if there is one. The standard asks to pass over unknown chunks. */
  private static boolean findTrack(Bytes file) {
    while (file.left() > 0 && !file.startsWith(TRACK)) {
      if (file.seesChunk(0)) {
        chunk(file, "an unknown chunk");
      } else {
        int stray = file.distanceTo(TRACK);
        file.warn(
            stray + (stray == 1 ? " byte belongs" : " bytes belong") + " to no track",
            "that is left out");
        file.skip(stray);
      }
    }
    return file.left() >= HEAD_BYTES;
  }

  /**
   * A length is believed if a chunk or the file's end follows, or an end mark comes just before.
   */
  private static Bytes takeTrack(Bytes file, String name) {
    file.skip(TRACK.length());
    long length = file.number(4);
    if (length != file.left()
        && !file.sees(length, TRACK)
        && !file.seesChunk(length)
        && !file.sees(length - END_MARK.length(), END_MARK)) {
      int found = file.distanceTo(TRACK);
      file.warn(name + " should have " + length + " bytes, and has " + found, "those are read");
      length = found;
    }
    return file.take(length, name);
  }

  private static Bytes chunk(Bytes file, String name) {
    file.skip(4);
    return file.take(file.number(4), name);
  }

  /** What is wrong with a file that could be read all the same. Each names the file. */
  public List<String> warnings() {
    return warnings;
  }

  /** The file's events, each at the control period nearest to it. */
  public Sequence at(double controlRate) {
    double ticksPerSecond = framesPerSecond * (division & 0xFF);
    return new Sequence(messages, tempos, endTick, division, ticksPerSecond, controlRate);
  }
}
