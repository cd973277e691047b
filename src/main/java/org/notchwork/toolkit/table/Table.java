package org.notchwork.toolkit.table;

import org.jspecify.annotations.Nullable;
import org.notchwork.audio.SamplerInfo;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;

/**
 * A function table: {@code length} points and a guard point after them.
 *
 * <p>Oscillators address a table whose length is a power of two with a 28-bit phase, whose top bits
 * are the index and whose other bits lie between two points.
 */
public final class Table {
  public static final int MAX_LENGTH = 1 << 24;
  public static final int PHASE_BITS = 28;

  /** One cycle. */
  public static final int PHASE_SPAN = 1 << PHASE_BITS;

  public static final int PHASE_MASK = PHASE_SPAN - 1;

  /** Stands in until an init has found a table. */
  public static final Table NONE = new Table(1, false);

  private double[] points;
  private int fractionBits;
  private int fractionMask;
  private double fractionScale;
  private boolean wrapsToFirst;
  private boolean unmasked;
  private @Nullable Sound sound;
  private @Nullable ScoreEvent statement;

  /** What GEN01 knows of the file that it read, or what Csound reports in place of that. */
  public record Sound(int sampleRate, int channels, int frames, @Nullable SamplerInfo sampler) {}

  public Table(int length, boolean takesPhase) {
    this(new double[length + 1], takesPhase);
  }

  /** A table over storage that stays its owner's; the last place is the guard point. */
  public Table(double[] points, boolean takesPhase) {
    this.points = points;
    int length = points.length - 1;
    fractionBits = takesPhase ? PHASE_BITS - Integer.numberOfTrailingZeros(length) : 0;
    fractionMask = (1 << fractionBits) - 1;
    fractionScale = 1.0 / (1 << fractionBits);
    wrapsToFirst = !takesPhase && Integer.bitCount(length) == 1;
  }

  /** A table that has found its own size, with the quirk of {@link #isUnmasked}, not of wrap. */
  public static Table unmasked(int length) {
    Table table = new Table(length, false);
    table.unmasked = table.wrapsToFirst;
    table.wrapsToFirst = false;
    return table;
  }

  /** Takes another's contents, so that the notes which are sounding hear them, as in Csound. */
  void become(Table other) {
    if (points.length == other.points.length) {
      System.arraycopy(other.points, 0, points, 0, points.length);
    } else {
      points = other.points;
    }
    fractionBits = other.fractionBits;
    fractionMask = other.fractionMask;
    fractionScale = other.fractionScale;
    wrapsToFirst = other.wrapsToFirst;
    unmasked = other.unmasked;
    sound = other.sound;
    statement = other.statement;
  }

  public double[] points() {
    return points;
  }

  public int length() {
    return points.length - 1;
  }

  /** Whether its length was given as a power of two, so that a phase can address it. */
  public boolean takesPhase() {
    return fractionBits > 0;
  }

  /**
   * Brings an index into the table. Quirk: Csound wraps a power of two with a mask, which it leaves
   * at 0 if the table found its own size.
   */
  public int wrap(int index) {
    return wrapsToFirst
        ? 0
        : index >= 0 && index < length() ? index : Math.floorMod(index, length());
  }

  /** Whether Csound would wrap it with a mask that lets every index through. */
  public boolean isUnmasked() {
    return unmasked;
  }

  public int indexOf(int phase) {
    return phase >> fractionBits;
  }

  /** The point at or before a phase. */
  public double at(int phase) {
    return points[phase >> fractionBits];
  }

  /** The point at or before a phase in cycles, of a table of any length. */
  public double atCycles(double cycles) {
    return points[(int) ((cycles - Math.floor(cycles)) * length())];
  }

  public double fractionOf(int phase) {
    return (phase & fractionMask) * fractionScale;
  }

  public double linear(int phase) {
    return linear(phase >> fractionBits, fractionOf(phase));
  }

  public double linear(int index, double fraction) {
    double here = points[index];
    return here + (points[index + 1] - here) * fraction;
  }

  /** Treats the table as one cycle at its two ends. */
  public double cubic(int index, double fraction) {
    double before = points[index == 0 ? length() - 1 : index - 1];
    double beyond = points[index + 2 > length() ? 1 : index + 2];
    return Numbers.cubic(before, points[index], points[index + 1], beyond, fraction);
  }

  /** The f statement that made it, if one did. */
  public @Nullable ScoreEvent statement() {
    return statement;
  }

  public void setStatement(ScoreEvent maker) {
    statement = maker;
  }

  /** Quirk: no phase lies between two points of a table that ftload has read from text. */
  public void dropFractions() {
    fractionScale = 0;
  }

  public @Nullable Sound sound() {
    return sound;
  }

  public void setSound(@Nullable Sound source) {
    sound = source;
  }

  /** This table, or a fault if it is {@link #NONE}. */
  public Table ready() {
    if (this == NONE) {
      throw Fault.notInitialised();
    }
    return this;
  }
}
