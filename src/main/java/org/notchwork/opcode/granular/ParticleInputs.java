package org.notchwork.opcode.granular;

import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.table.Recording;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;

/**
 * The inputs of {@link Particles} by name, and its tables, which have defaults for numbers below 0.
 */
final class ParticleInputs {
  static final int WAVES = 4;
  static final String SIGNATURE =
      "xRate, kScatter, iScatterTable, aSync, kOverlayAmount, iOverlay, iAttack, iDecay, kSustain,"
          + " kAttackShare, kMilliseconds, kAmplitude, iGainMask, kWaveFrequency, kSweepShape,"
          + " iSweepStartMask, iSweepEndMask, aFm, iFmMask, kFmEnvelope, iCosine, kTrainFrequency,"
          + " kPartials, kChroma, iChannelMask, kDropChance, kWave1, kWave2, kWave3, kWave4,"
          + " iWaveMask, aPlace1, aPlace2, aPlace3, aPlace4, kKey1, kKey2, kKey3, kKey4,"
          + " iMostGrains, iId=0, iPanLaw=-1";

  /** In the order of {@link #SIGNATURE}. */
  enum In {
    RATE,
    SCATTER,
    SCATTER_TABLE,
    SYNC,
    OVERLAY_AMOUNT,
    OVERLAY,
    ATTACK,
    DECAY,
    SUSTAIN,
    ATTACK_SHARE,
    MILLISECONDS,
    AMPLITUDE,
    GAIN_MASK,
    WAVE_FREQUENCY,
    SWEEP_SHAPE,
    SWEEP_START_MASK,
    SWEEP_END_MASK,
    FM,
    FM_MASK,
    FM_ENVELOPE,
    COSINE,
    TRAIN_FREQUENCY,
    PARTIALS,
    CHROMA,
    CHANNEL_MASK,
    DROP_CHANCE,
    WAVE_1,
    WAVE_2,
    WAVE_3,
    WAVE_4,
    WAVE_MASK,
    PLACE_1,
    PLACE_2,
    PLACE_3,
    PLACE_4,
    KEY_1,
    KEY_2,
    KEY_3,
    KEY_4,
    MOST_GRAINS,
    ID,
    PAN_LAW
  }

  private static final Table ZEROS = new Table(2, true);
  private static final Table ONES = new Table(new double[] {1, 1, 1}, true);

  final double sampleRate;
  final Mask gains = new Mask(In.GAIN_MASK, 1);
  final Mask channels = new Mask(In.CHANNEL_MASK, 0);
  final Mask sweepStarts = new Mask(In.SWEEP_START_MASK, 1);
  final Mask sweepEnds = new Mask(In.SWEEP_END_MASK, 1);
  final Mask fmDepths = new Mask(In.FM_MASK, 1);
  final Mask waveGains = new Mask(In.WAVE_MASK, 0.5, 0.5, 0.5, 0.5, 0);
  final Table[] waves = new Table[WAVES];
  Table scatter = Table.NONE;
  Table attack = Table.NONE;
  Table decay = Table.NONE;
  Table overlay = Table.NONE;
  Table cosine = Table.NONE;
  Table fmEnvelope = Table.NONE;
  @Nullable Table panLaw;

  private final Call call;
  private final Tables tables;
  private final Mask[] masks = {gains, channels, sweepStarts, sweepEnds, fmDepths, waveGains};

  /** A table whose first two points say which of the rows after them the grains take in turn. */
  static final class Mask {
    private final In input;
    private final int width;
    private final Table usual;
    private Table table;
    private int row;

    private Mask(In input, double... usualRow) {
      this.input = input;
      width = usualRow.length;
      usual = new Table(2 + width, false);
      System.arraycopy(usualRow, 0, usual.points(), 2, width);
      table = usual;
    }

    private void advance() {
      double[] points = table.points();
      row++;
      if (row < (int) points[0] || row > Integer.toUnsignedLong((int) points[1])) {
        row = (int) points[0];
      }
    }

    double value(int column) {
      return Recording.point(table.points(), 2 + (long) row * width + column);
    }
  }

  ParticleInputs(Call call) {
    this.call = call;
    tables = call.reads(Tables.KEY);
    sampleRate = call.instance().sampleRate();
  }

  double get(In input) {
    return call.control(input.ordinal()).get();
  }

  double[] audio(In input) {
    return call.audio(input.ordinal());
  }

  double key(int wave) {
    return call.control(In.KEY_1.ordinal() + wave).get();
  }

  double place(int wave, int sample) {
    return call.audio(In.PLACE_1.ordinal() + wave)[sample];
  }

  void restart() {
    scatter = find(In.SCATTER_TABLE, ZEROS);
    attack = find(In.ATTACK, ONES);
    decay = find(In.DECAY, ONES);
    overlay = find(In.OVERLAY, ONES);
    panLaw = get(In.PAN_LAW) < 0 ? null : tables.findPowerOfTwo(get(In.PAN_LAW));
    for (Mask mask : masks) {
      mask.table = find(mask.input, mask.usual);
      mask.row = -1;
    }
    cosine = tables.findPowerOfTwo(get(In.COSINE));
  }

  /** Finds the tables that may change from block to block. */
  void refresh() {
    cosine.ready();
    for (int wave = 0; wave < WAVES; wave++) {
      double number = call.control(In.WAVE_1.ordinal() + wave).get();
      waves[wave] = number < 0 ? ZEROS : tables.find(number);
    }
    fmEnvelope = find(In.FM_ENVELOPE, ONES);
  }

  /** Moves on to the next grain's rows. */
  void advanceMasks() {
    for (Mask mask : masks) {
      mask.advance();
    }
  }

  private Table find(In input, Table usual) {
    return get(input) < 0 ? usual : tables.findPowerOfTwo(get(input));
  }
}
