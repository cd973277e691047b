package org.notchwork.audio.aiff;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.notchwork.audio.Container;
import org.notchwork.audio.SamplerInfo;
import org.notchwork.audio.codec.BitWriter;
import org.notchwork.audio.codec.Fields;
import org.notchwork.audio.codec.Instrument;
import org.notchwork.audio.codec.Metadata;
import org.notchwork.audio.pcm.ChunkWriter;
import org.notchwork.audio.tags.Id3Reader;
import org.notchwork.audio.tags.Id3Writer;

/** Translates an AIFF's texts, markers and loops from its chunks, and back. */
final class AiffExtras {
  private static final String[][] TEXTS = {
    {"NAME", "TITLE"}, {"AUTH", "ARTIST"}, {"(c) ", "COPYRIGHT"}, {"ANNO", "COMMENT"}
  };

  /** Marks the application chunk in which libsndfile names the software. */
  private static final String SOFTWARE = "m3ga";

  private static final int MOST_LABEL_BYTES = 255;

  private final Metadata metadata;
  private final Map<Integer, Metadata.Cue> markers = new LinkedHashMap<>();
  private byte @Nullable [] instrumentChunk;

  AiffExtras(Metadata metadata) {
    this.metadata = metadata;
  }

  /** Says whether the chunk is one of those that are translated. */
  boolean read(String tag, Fields body) {
    for (String[] pair : TEXTS) {
      if (pair[0].equals(tag)) {
        addText(pair[1], body.text(body.remaining()));
        return true;
      }
    }
    switch (tag) {
      case "MARK" -> readMarkers(body);
      case "COMT" -> readComments(body);
      case "INST" -> instrumentChunk = body.remaining() < 20 ? null : body.rest();
      case "ID3 ", "id3 " -> {
        return Id3Reader.read(body.rest(), metadata);
      }
      default -> {
        if (!tag.equals("APPL") || !body.id(4).equals(SOFTWARE)) {
          return false;
        }
        addText("SOFTWARE", body.text(body.remaining()));
      }
    }
    return true;
  }

  private void addText(String name, String text) {
    if (metadata.hasId3) {
      metadata.addTagIfAbsent(name, text);
    } else {
      metadata.addTag(name, text);
    }
  }

  private void readMarkers(Fields body) {
    for (int count = body.small(2); count > 0 && body.remaining() >= 7; count--) {
      int id = body.small(2);
      long frame = body.unsigned(4);
      int length = body.small(1);
      markers.put(id, new Metadata.Cue(frame, 0, body.text(length), ""));
      body.skip(1 - length % 2);
    }
  }

  private void readComments(Fields body) {
    for (int count = body.small(2); count > 0 && body.remaining() >= 8; count--) {
      int length = body.skip(6).small(2);
      addText("COMMENT", body.text(length));
      body.skip(length % 2);
    }
  }

  /** A loop names two markers, and the other markers are cues. */
  void resolve() {
    Map<Integer, Metadata.Cue> cues = new LinkedHashMap<>(markers);
    if (instrumentChunk != null) {
      Fields body = new Fields(instrumentChunk, true);
      Instrument instrument = new Instrument();
      instrument.playable = true;
      instrument.baseNote = body.small(1);
      instrument.detuneCents = (byte) body.small(1);
      instrument.zone = body.small(4);
      instrument.gainDb = (short) body.small(2);
      for (int i = 0; i < 2; i++) {
        instrument.loops.add(loop(body.small(2), body.small(2), body.small(2), cues));
      }
      metadata.instrument = instrument;
    }
    metadata.cues.clear();
    for (Metadata.Cue cue : cues.values()) {
      metadata.add(metadata.cues, cue);
    }
  }

  private SamplerInfo.Loop loop(int mode, int first, int last, Map<Integer, Metadata.Cue> cues) {
    if (mode != 1 && mode != 2) {
      return Instrument.NO_LOOP;
    }
    cues.remove(first);
    cues.remove(last);
    return new SamplerInfo.Loop(
        mode == 1 ? SamplerInfo.Direction.FORWARD : SamplerInfo.Direction.ALTERNATING,
        frameOf(first),
        frameOf(last));
  }

  /** Quirk: in a file with no markers, libsndfile takes a marker's number for its frame. */
  private long frameOf(int marker) {
    Metadata.Cue cue = markers.get(marker);
    return cue != null ? cue.frame() : markers.isEmpty() ? marker : 0;
  }

  /** An AIFF's own chunks are written as they were, and another format's extras are translated. */
  static void write(Metadata metadata, ChunkWriter out) {
    boolean complete = true;
    List<Metadata.Chunk> kept = metadata.chunksFrom(Container.AIFF);
    for (Metadata.Chunk chunk : kept) {
      boolean isText = chunk.id().matches("NAME|AUTH|ANNO|APPL|\\(c\\) ");
      out.add(chunk.id(), isText ? chunk.body() : even(chunk.body()));
    }
    if (kept.isEmpty()) {
      complete = writeTexts(metadata, out) == metadata.tags.size();
      writeMarkers(metadata, out);
    }
    if (metadata.needsNewId3(Container.AIFF, complete)) {
      out.add("ID3 ", even(Id3Writer.write(metadata)));
    }
  }

  /** SoX does not look for padding after a chunk that it does not know, so the size takes it in. */
  private static byte[] even(byte[] body) {
    return Arrays.copyOf(body, body.length + body.length % 2);
  }

  /** Returns how many tags it holds exactly. */
  private static int writeTexts(Metadata metadata, ChunkWriter out) {
    int count = 0;
    for (String[] pair : TEXTS) {
      count += writeText(pair[0], "", metadata.valuesOf(pair[1]), out);
    }
    return count + writeText("APPL", SOFTWARE, metadata.valuesOf("SOFTWARE"), out);
  }

  /** libsndfile refuses a file with a text of 8 KB, so such a one is left to the ID3 tag. */
  private static int writeText(String id, String prefix, List<String> values, ChunkWriter out) {
    BitWriter body = new BitWriter().text(prefix).utf8(String.join("; ", values));
    if (values.isEmpty() || body.length() > 8000) {
      return 0;
    }
    out.add(id, body);
    return 1;
  }

  private static void writeMarkers(Metadata metadata, ChunkWriter out) {
    List<Metadata.Cue> all = new ArrayList<>();
    Instrument instrument = metadata.instrument;
    BitWriter loops = new BitWriter();
    for (int i = 0; instrument != null && i < 2; i++) {
      SamplerInfo.Loop loop = instrument.loop(i);
      if (loop.direction() == SamplerInfo.Direction.NONE) {
        loops.bits(0, 48);
      } else {
        all.add(new Metadata.Cue(loop.start(), 0, "loop start", ""));
        all.add(new Metadata.Cue(loop.end(), 0, "loop end", ""));
        loops.bits(loop.direction() == SamplerInfo.Direction.FORWARD ? 1 : 2, 16);
        loops.bits(all.size() - 1, 16).bits(all.size(), 16);
      }
    }
    all.addAll(metadata.cues);
    BitWriter marks = new BitWriter().bits(all.size(), 16);
    for (int i = 0; i < all.size(); i++) {
      byte[] label = labelOf(all.get(i));
      int length = Math.min(label.length, MOST_LABEL_BYTES);
      marks.bits(i + 1, 16).bits(all.get(i).frame(), 32).bits(length, 8);
      marks.bytes(Arrays.copyOf(label, length)).bits(0, length % 2 == 0 ? 8 : 0);
    }
    if (!all.isEmpty()) {
      out.add("MARK", marks);
    }
    if (instrument != null) {
      int carry = instrument.detuneCents > 50 ? 1 : 0;
      BitWriter body =
          new BitWriter()
              .bits(instrument.baseNote + carry, 8)
              .bits(instrument.detuneCents - 100 * carry, 8);
      out.add(
          "INST",
          body.bits(instrument.zone, 32).bits(instrument.gainDb, 16).bytes(loops.toBytes()));
    }
  }

  private static byte[] labelOf(Metadata.Cue cue) {
    return cue.label().getBytes(StandardCharsets.UTF_8);
  }

  /** Names the details of cues and loops that an AIFF has no room for. */
  static Set<String> dropped(Metadata metadata) {
    Set<String> lost = new LinkedHashSet<>();
    for (Metadata.Cue cue : metadata.cues) {
      if (cue.length() > 0 || !cue.note().isEmpty()) {
        lost.add("the lengths and notes of cues");
      }
      if (labelOf(cue).length > MOST_LABEL_BYTES) {
        lost.add("the ends of long cue labels");
      }
    }
    Instrument instrument = metadata.instrument;
    for (int i = 0; instrument != null && i < instrument.loops.size(); i++) {
      if (i >= 2) {
        lost.add("the loops after the second");
      } else if (instrument.loop(i).direction() == SamplerInfo.Direction.BACKWARD) {
        lost.add("a loop's backward direction");
      } else if (instrument.counted) {
        lost.add("how often a loop is played");
      }
    }
    return lost;
  }
}
