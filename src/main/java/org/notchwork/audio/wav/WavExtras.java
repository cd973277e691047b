package org.notchwork.audio.wav;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

/** Translates a WAV's tags, cues, loops and broadcast data from its chunks, and back. */
final class WavExtras {
  private static final List<SamplerInfo.Direction> DIRECTIONS =
      List.of(
          SamplerInfo.Direction.FORWARD,
          SamplerInfo.Direction.ALTERNATING,
          SamplerInfo.Direction.BACKWARD);

  private final Metadata metadata;

  // A cue is put together from several chunks, by its number.
  private final Map<Long, Long> frames = new LinkedHashMap<>();
  private final Map<Long, Long> lengths = new HashMap<>();
  private final Map<Long, byte[]> labels = new HashMap<>();
  private final Map<Long, byte[]> notes = new HashMap<>();
  // Texts stay bytes until the chunk that names their encoding may have come.
  private final Map<String, byte[]> texts = new LinkedHashMap<>();
  private @Nullable Charset charset;

  WavExtras(Metadata metadata) {
    this.metadata = metadata;
  }

  /** Says whether the chunk is one of those that are translated. */
  boolean read(String tag, Fields body) {
    switch (tag) {
      case "smpl" -> readSampler(body);
      case "inst" -> readZone(body);
      case "cue " -> readCues(body);
      case "CSET" -> charset = charsetOf(body.small(2));
      case "bext" -> metadata.broadcast = body.rest();
      case "id3 ", "ID3 " -> {
        return Id3Reader.read(body.rest(), metadata);
      }
      case "LIST" -> {
        return readList(body);
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Null for the default, and for a code page that Java lacks. */
  private @Nullable Charset charsetOf(int codePage) {
    String name =
        switch (codePage) {
          case 10000 -> "x-MacRoman";
          case 20866 -> "KOI8-R";
          case 65001 -> "UTF-8";
          default -> codePage > 28591 && codePage <= 28605 ? "ISO-8859-" + (codePage - 28590) : "";
        };
    for (String spelling : List.of(name, "windows-" + codePage, "ms" + codePage, "cp" + codePage)) {
      if (!spelling.isEmpty() && Charset.isSupported(spelling)) {
        return Charset.forName(spelling);
      }
    }
    // These stand for Latin-1.
    if (codePage != 0 && codePage != 1004 && codePage != 28591) {
      metadata.lose("the code page " + codePage + ", so accents in the tags may be wrong");
    }
    return null;
  }

  private String decoded(byte @Nullable [] text) {
    return text == null ? "" : charset == null ? Fields.textOf(text) : new String(text, charset);
  }

  private Instrument instrument() {
    if (metadata.instrument == null) {
      metadata.instrument = new Instrument();
    }
    return metadata.instrument;
  }

  private void readSampler(Fields body) {
    if (body.remaining() < 36) {
      return;
    }
    Instrument instrument = instrument();
    instrument.playable = true;
    instrument.baseNote = body.skip(12).small(4);
    instrument.detuneCents = (int) Math.round(body.unsigned(4) * 100 / 0x1p32);
    instrument.loops.clear();
    long count = body.skip(8).unsigned(4);
    for (body.skip(4); count > 0 && body.remaining() >= 24; count--) {
      long type = body.skip(4).unsigned(4);
      SamplerInfo.Direction direction =
          type < DIRECTIONS.size() ? DIRECTIONS.get((int) type) : SamplerInfo.Direction.NONE;
      metadata.add(
          instrument.loops,
          new SamplerInfo.Loop(direction, body.unsigned(4), body.unsigned(4) + 1));
      instrument.counted |= body.skip(4).unsigned(4) != 0;
    }
  }

  private void readZone(Fields body) {
    Instrument instrument = instrument();
    int note = body.small(1);
    int cents = (byte) body.small(1);
    if (!instrument.playable) {
      instrument.baseNote = note;
      instrument.detuneCents = cents;
    }
    instrument.gainDb = (byte) body.small(1);
    instrument.zone = new Fields(body.bytes(4), true).small(4);
  }

  private void readCues(Fields body) {
    for (long count = body.unsigned(4); count > 0 && body.remaining() >= 24; count--) {
      put(frames, body.unsigned(4), body.skip(16).unsigned(4));
    }
  }

  /** One more than the limit is kept, so that the loss is noticed. */
  private static <K, T> void put(Map<K, T> map, K key, T value) {
    if (map.size() <= Metadata.MOST_ITEMS) {
      map.put(key, value);
    }
  }

  private boolean readList(Fields list) {
    String type = list.id(4);
    boolean tags = type.equals("INFO");
    if (!tags && !type.equals("adtl")) {
      return false;
    }
    for (int count = 0; list.remaining() >= 8 && count <= Metadata.MOST_ITEMS; count++) {
      String id = list.id(4);
      Fields item = list.part(list.unsigned(4));
      list.skipZeros();
      if (tags) {
        put(texts, id, texts.getOrDefault(id, item.terminated(1)));
      } else if (id.equals("ltxt")) {
        put(lengths, item.unsigned(4), item.unsigned(4));
      } else if (id.equals("labl") || id.equals("note")) {
        put(id.equals("labl") ? labels : notes, item.unsigned(4), item.terminated(1));
      }
    }
    return true;
  }

  void resolve() {
    for (Map.Entry<String, byte[]> text : texts.entrySet()) {
      InfoList.read(text.getKey(), decoded(text.getValue()), metadata);
    }
    texts.clear();
    metadata.cues.clear();
    for (Map.Entry<Long, Long> cue : frames.entrySet()) {
      Long id = cue.getKey();
      metadata.add(
          metadata.cues,
          new Metadata.Cue(
              cue.getValue(),
              lengths.getOrDefault(id, 0L),
              decoded(labels.get(id)),
              decoded(notes.get(id))));
    }
  }

  /** A WAV's own chunks are written as they were, and another format's extras are translated. */
  static void write(Metadata metadata, int sampleRate, ChunkWriter out) {
    boolean complete = true;
    if (!out.addKept(metadata)) {
      if (metadata.broadcast != null) {
        out.add("bext", metadata.broadcast);
      }
      complete = metadata.tags.isEmpty() || InfoList.write(metadata, out);
      if (!metadata.cues.isEmpty()) {
        writeCues(metadata.cues, out);
      }
      if (metadata.instrument != null) {
        writeInstrument(metadata.instrument, sampleRate, out);
      }
    }
    if (metadata.needsNewId3(Container.WAV, complete)) {
      out.add("id3 ", Id3Writer.write(metadata));
    }
  }

  private static void writeCues(List<Metadata.Cue> cues, ChunkWriter out) {
    BitWriter points = new BitWriter().littleEndian(cues.size(), 4);
    ChunkWriter texts = new ChunkWriter(WavLayouts.RIFF, false);
    int id = 0;
    for (Metadata.Cue cue : cues) {
      points.littleEndian(++id, 4).littleEndian(cue.frame(), 4).text("data");
      points.littleEndian(0, 8).littleEndian(cue.frame(), 4);
      if (!cue.label().isEmpty()) {
        texts.add("labl", new BitWriter().littleEndian(id, 4).utf8(cue.label()).bits(0, 8));
      }
      if (!cue.note().isEmpty()) {
        texts.add("note", new BitWriter().littleEndian(id, 4).utf8(cue.note()).bits(0, 8));
      }
      if (cue.length() > 0) {
        texts.add(
            "ltxt",
            new BitWriter()
                .littleEndian(id, 4)
                .littleEndian(cue.length(), 4)
                .text("rgn ")
                .littleEndian(0, 8));
      }
    }
    out.add("cue ", points);
    if (texts.length() > 0) {
      out.add("LIST", new BitWriter().text("adtl").bytes(texts.toBytes()));
    }
  }

  private static void writeInstrument(Instrument instrument, int sampleRate, ChunkWriter out) {
    BitWriter loops = new BitWriter();
    int count = 0;
    for (SamplerInfo.Loop loop : instrument.loops) {
      if (loop.direction() != SamplerInfo.Direction.NONE) {
        loops.littleEndian(count++, 4).littleEndian(DIRECTIONS.indexOf(loop.direction()), 4);
        loops
            .littleEndian(loop.start(), 4)
            .littleEndian(Math.max(0, loop.end() - 1), 4)
            .littleEndian(0, 8);
      }
    }
    // The chunk can only tune upwards.
    long cents = 100L * instrument.baseNote + instrument.detuneCents;
    BitWriter sampler =
        new BitWriter().littleEndian(0, 8).littleEndian(1_000_000_000 / sampleRate, 4);
    sampler
        .littleEndian(Math.max(0, cents) / 100, 4)
        .littleEndian((Math.max(0, cents) % 100 << 32) / 100, 4);
    sampler.littleEndian(0, 8).littleEndian(count, 4).littleEndian(0, 4);
    out.add("smpl", sampler.bytes(loops.toBytes()));
    if (instrument.zone != Instrument.ALL_KEYS || instrument.gainDb != 0) {
      BitWriter zone = new BitWriter().bits(instrument.baseNote, 8).bits(instrument.detuneCents, 8);
      out.add("inst", zone.bits(instrument.gainDb, 8).bits(instrument.zone, 32));
    }
  }
}
