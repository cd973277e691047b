package org.notchwork.opcode.granular;

import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.table.Recording;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * The inputs of {@link Particles} by name, and its tables, which have defaults for numbers below 0.
 */
final class ParticleInputs {
  static final int WAVES = 4;

  private static final Table ZEROS = new Table(2, true);
  private static final Table ONES = new Table(new double[] {1, 1, 1}, true);

  final double sampleRate;
  final Signal rate;
  final Control scatterAmount;
  final Control scatterNumber;
  final double[] sync;
  final Control overlayAmount;
  final Control overlayNumber;
  final Control attackNumber;
  final Control decayNumber;
  final Control sustain;
  final Control attackShare;
  final Control milliseconds;
  final Control amplitude;
  final Mask gains;
  final Control waveFrequency;
  final Control sweepShape;
  final Mask sweepStarts;
  final Mask sweepEnds;
  final double[] fm;
  final Mask fmDepths;
  final Control fmEnvelopeNumber;
  final Control cosineNumber;
  final Control trainFrequency;
  final Control partials;
  final Control chroma;
  final Mask channels;
  final Control dropChance;
  final Control[] waveNumbers;
  final Mask waveGains;
  final double[][] places;
  final Control[] keys;
  final Control mostGrains;
  final Control id;
  final Control panLawNumber;

  final Table[] waves = new Table[WAVES];
  Table scatter = Table.NONE;
  Table attack = Table.NONE;
  Table decay = Table.NONE;
  Table overlay = Table.NONE;
  Table cosine = Table.NONE;
  Table fmEnvelope = Table.NONE;
  @Nullable Table panLaw;

  private final Tables tables;
  private final Mask[] masks;

  /** A table whose first two points say which of the rows after them the grains take in turn. */
  static final class Mask {
    private final Control input;
    private final int width;
    private final Table usual;
    private Table table;
    private int row;

    private Mask(Control input, double... usualRow) {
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
    rate = call.signal("xRate");
    scatterAmount = call.control("kScatter");
    scatterNumber = call.control("iScatterTable");
    sync = call.audio("aSync");
    overlayAmount = call.control("kOverlayAmount");
    overlayNumber = call.control("iOverlay");
    attackNumber = call.control("iAttack");
    decayNumber = call.control("iDecay");
    sustain = call.control("kSustain");
    attackShare = call.control("kAttackShare");
    milliseconds = call.control("kMilliseconds");
    amplitude = call.control("kAmplitude");
    gains = new Mask(call.control("iGainMask"), 1);
    waveFrequency = call.control("kWaveFrequency");
    sweepShape = call.control("kSweepShape");
    sweepStarts = new Mask(call.control("iSweepStartMask"), 1);
    sweepEnds = new Mask(call.control("iSweepEndMask"), 1);
    fm = call.audio("aFm");
    fmDepths = new Mask(call.control("iFmMask"), 1);
    fmEnvelopeNumber = call.control("kFmEnvelope");
    cosineNumber = call.control("iCosine");
    trainFrequency = call.control("kTrainFrequency");
    partials = call.control("kPartials");
    chroma = call.control("kChroma");
    channels = new Mask(call.control("iChannelMask"), 0);
    dropChance = call.control("kDropChance");
    waveNumbers = call.controls("kWave1, kWave2, kWave3, kWave4");
    waveGains = new Mask(call.control("iWaveMask"), 0.5, 0.5, 0.5, 0.5, 0);
    places = call.audios("aPlace1, aPlace2, aPlace3, aPlace4");
    keys = call.controls("kKey1, kKey2, kKey3, kKey4");
    mostGrains = call.control("iMostGrains");
    id = call.control("iId=0");
    panLawNumber = call.control("iPanLaw=-1");
    masks = new Mask[] {gains, channels, sweepStarts, sweepEnds, fmDepths, waveGains};
    tables = call.reads(Tables.KEY);
    sampleRate = call.instance().sampleRate();
  }

  void restart() {
    scatter = find(scatterNumber, ZEROS);
    attack = find(attackNumber, ONES);
    decay = find(decayNumber, ONES);
    overlay = find(overlayNumber, ONES);
    panLaw = panLawNumber.get() < 0 ? null : tables.findPowerOfTwo(panLawNumber.get());
    for (Mask mask : masks) {
      mask.table = find(mask.input, mask.usual);
      mask.row = -1;
    }
    cosine = tables.findPowerOfTwo(cosineNumber.get());
  }

  /** Finds the tables that may change from block to block. */
  void refresh() {
    cosine.ready();
    for (int wave = 0; wave < WAVES; wave++) {
      double number = waveNumbers[wave].get();
      waves[wave] = number < 0 ? ZEROS : tables.find(number);
    }
    fmEnvelope = find(fmEnvelopeNumber, ONES);
  }

  /** Moves on to the next grain's rows. */
  void advanceMasks() {
    for (Mask mask : masks) {
      mask.advance();
    }
  }

  private Table find(Control input, Table usual) {
    return input.get() < 0 ? usual : tables.findPowerOfTwo(input.get());
  }
}
