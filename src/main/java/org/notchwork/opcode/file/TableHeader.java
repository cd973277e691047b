package org.notchwork.opcode.file;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.notchwork.audio.SamplerInfo;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.toolkit.table.Recording;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.text.Conversion;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Setup;

/**
 * What stands before a table's points in a file of ftsave, in text or as Csound's own structure.
 */
final class TableHeader {
  static final int BYTES = 16088;

  private static final int ARGUMENTS = 80;
  private static final int MOST_ARGUMENTS = 1994;
  private static final int ARGUMENT_COUNT = 16032;

  /** A recording's rate is given relative to sr, as a multiple of this. */
  private static final double RATE_UNIT = 1024;

  /** In the order of the text, with their names there, and their places and sizes in binary. */
  enum Field {
    LENGTH("flen", 0, 4),
    INDEX_MASK("lenmask", 4, 4),
    FRACTION_BITS("lobits", 8, 4),
    FRACTION_MASK("lomask", 12, 4),
    FRACTION_SCALE("lodiv", 16, 8),
    RELATIVE_RATE("cvtbas", 24, 8),
    RATE_PER_HERTZ("cpscvt", 32, 8),
    SUSTAIN_MODE("loopmode1", 40, 2),
    RELEASE_MODE("loopmode2", 42, 2),
    SUSTAIN_START("begin1", 44, 4),
    SUSTAIN_END("end1", 48, 4),
    RELEASE_START("begin2", 52, 4),
    RELEASE_END("end2", 56, 4),
    SOUND_END("soundend", 60, 4),
    FRAMES("flenfrms", 64, 4),
    CHANNELS("nchnls", 68, 4),
    NUMBER("fno", 72, 4),
    ROUTINE("gen01args.gen01", 16040, 8),
    FILE("gen01args.ifilno", 16048, 8),
    SKIP("gen01args.iskptim", 16056, 8),
    FORMAT("gen01args.iformat", 16064, 8),
    CHANNEL("gen01args.channel", 16072, 8),
    SAMPLE_RATE("gen01args.sample_rate", 16080, 8);

    private final String label;
    private final int place;
    private final int size;

    Field(String label, int place, int size) {
      this.label = label;
      this.place = place;
      this.size = size;
    }
  }

  private final ByteBuffer bytes;

  TableHeader(byte[] binary) {
    bytes = ByteBuffer.wrap(binary).order(ByteOrder.LITTLE_ENDIAN);
  }

  static TableHeader of(Table table, int number, Setup setup) {
    TableHeader header = new TableHeader(new byte[BYTES]);
    int length = table.length();
    ScoreEvent statement = table.statement();
    boolean foundItsSize = statement != null && statement.number(3) == 0;
    int bits = table.takesPhase() ? Table.PHASE_BITS - Integer.numberOfTrailingZeros(length) : 0;
    header.set(Field.LENGTH, length);
    header.set(Field.INDEX_MASK, table.takesPhase() ? length - 1 : foundItsSize ? 0 : -1);
    header.set(Field.FRACTION_BITS, bits);
    header.set(Field.FRACTION_MASK, (1 << bits) - 1);
    header.set(Field.FRACTION_SCALE, foundItsSize ? 0 : Math.scalb(1.0, -bits));
    header.set(Field.NUMBER, number);
    header.set(Field.CHANNELS, Recording.channels(table));
    header.set(Field.SAMPLE_RATE, Recording.sampleRate(table, setup.sampleRate()));
    Table.Sound sound = table.sound();
    int frames = length / Recording.channels(table);
    header.set(Field.FRAMES, frames);
    if (sound != null && sound.sampleRate() > 0) {
      header.describe(sound, setup);
    }
    if (statement != null) {
      header.bytes.putInt(ARGUMENT_COUNT, statement.count() - 3);
      for (int i = 0; i < Math.min(MOST_ARGUMENTS, statement.count() - 3); i++) {
        header.bytes.putDouble(ARGUMENTS + i * Double.BYTES, statement.number(4 + i));
      }
    }
    return header;
  }

  private void describe(Table.Sound sound, Setup setup) {
    set(Field.RELATIVE_RATE, RATE_UNIT * sound.sampleRate() * (1 / setup.sampleRate()));
    set(Field.SOUND_END, sound.frames());
    set(Field.SUSTAIN_END, get(Field.FRAMES));
    SamplerInfo sampler = sound.sampler();
    if (sampler == null) {
      return;
    }
    double semitones = sampler.baseNote() - 69 + sampler.detuneCents() * 0.01;
    set(
        Field.RATE_PER_HERTZ,
        get(Field.RELATIVE_RATE) / (Math.pow(2, semitones / 12) * setup.tuning()));
    set(Field.SUSTAIN_MODE, Math.min(2, sampler.sustain().direction().ordinal()));
    set(Field.RELEASE_MODE, Math.min(2, sampler.release().direction().ordinal()));
    set(Field.SUSTAIN_START, (int) sampler.sustain().start());
    set(Field.RELEASE_START, (int) sampler.release().start());
    set(Field.RELEASE_END, (int) sampler.release().end());
    if (get(Field.SUSTAIN_MODE) != 0) {
      set(Field.SUSTAIN_END, (int) sampler.sustain().end());
    }
  }

  /** A table as this describes it, with no points yet. */
  Table blankTable(Setup setup) {
    int length = whole(Field.LENGTH);
    boolean takesPhase =
        whole(Field.INDEX_MASK) == length - 1
            && Integer.bitCount(length) == 1
            && whole(Field.FRACTION_BITS) > 0;
    Table table = new Table(length, takesPhase);
    if (get(Field.FRACTION_SCALE) == 0) {
      table.dropFractions();
    }
    if (get(Field.RELATIVE_RATE) != 0 || get(Field.SAMPLE_RATE) != setup.sampleRate()) {
      SamplerInfo sampler = null;
      if (get(Field.RATE_PER_HERTZ) > 0) {
        double hertz = get(Field.RELATIVE_RATE) / get(Field.RATE_PER_HERTZ);
        int cents = Numbers.round(1200 * Math.log(hertz / setup.tuning()) / Math.log(2));
        sampler =
            new SamplerInfo(
                69 + Math.floorDiv(cents, 100),
                Math.floorMod(cents, 100),
                loop(Field.SUSTAIN_MODE, Field.SUSTAIN_START, Field.SUSTAIN_END),
                loop(Field.RELEASE_MODE, Field.RELEASE_START, Field.RELEASE_END));
      }
      int channels = Math.max(1, Math.min(256, whole(Field.CHANNELS)));
      table.setSound(
          new Table.Sound(
              whole(Field.SAMPLE_RATE),
              channels,
              Math.max(0, Math.min(length + 1, whole(Field.SOUND_END))),
              sampler));
    }
    return table;
  }

  private SamplerInfo.Loop loop(Field mode, Field start, Field end) {
    SamplerInfo.Direction direction =
        whole(mode) == 0
            ? SamplerInfo.Direction.NONE
            : whole(mode) == 1 ? SamplerInfo.Direction.FORWARD : SamplerInfo.Direction.ALTERNATING;
    return new SamplerInfo.Loop(direction, whole(start), whole(end));
  }

  int whole(Field field) {
    return (int) get(field);
  }

  private double get(Field field) {
    return switch (field.size) {
      case Short.BYTES -> bytes.getShort(field.place);
      case Integer.BYTES -> bytes.getInt(field.place);
      default -> bytes.getDouble(field.place);
    };
  }

  private void set(Field field, double value) {
    switch (field.size) {
      case Short.BYTES -> bytes.putShort(field.place, (short) value);
      case Integer.BYTES -> bytes.putInt(field.place, (int) value);
      default -> bytes.putDouble(field.place, value);
    }
  }

  /** Quirk: in text all but the last few fields lose their fractions. */
  void setFromText(Field field, double value) {
    set(field, field.place < ARGUMENTS ? (long) value : value);
  }

  byte[] binary() {
    return bytes.array();
  }

  String text() {
    StringBuilder text =
        new StringBuilder(
            "======= TABLE "
                + whole(Field.NUMBER)
                + " size: "
                + whole(Field.LENGTH)
                + " values ======\n");
    for (Field field : Field.values()) {
      text.append(field.label)
          .append(": ")
          .append(Conversion.fixed(get(field), 0, field.size == Double.BYTES ? 6 : 0))
          .append('\n');
    }
    return text.append("---------END OF HEADER--------------\n").toString();
  }
}
