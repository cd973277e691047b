package org.notchwork.audio.mp3;

import java.util.Arrays;
import org.notchwork.audio.mp3.Bands.Shape;

/** How 576 lines of one channel are coded in layer III: side information and scale factors. */
final class Granule {
  static final int SHORT_BLOCK = 2;

  /** MPEG-1's widths of scale factors: one for the lower two groups, and one for the upper two. */
  private static final int[] LOWER_WIDTHS = {0, 0, 0, 0, 3, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4};

  private static final int[] UPPER_WIDTHS = {0, 1, 2, 3, 0, 1, 2, 3, 1, 2, 3, 1, 2, 3, 2, 3};

  /** How many bands are in each of the four groups, for each shape. */
  private static final int[][] GROUPS = {{6, 5, 5, 5}, {9, 9, 6, 12}, {8, 9, 6, 12}};

  /** At the low rates, the widths are the digits of a number, counted from the scheme's first. */
  private record Scheme(int first, int[] radices, int[]... groups) {}

  private static final Scheme[] SCHEMES = {
    new Scheme(0, row(5, 5, 4, 4), row(6, 5, 5, 5), row(9, 9, 9, 9), row(6, 9, 9, 9)),
    new Scheme(400, row(5, 5, 4, 1), row(6, 5, 7, 3), row(9, 9, 12, 6), row(6, 9, 12, 6)),
    new Scheme(500, row(4, 3, 1, 1), row(11, 10, 0, 0), row(18, 18, 0, 0), row(15, 18, 0, 0))
  };
  private static final Scheme[] POSITION_SCHEMES = {
    new Scheme(0, row(5, 6, 6, 1), row(7, 7, 7, 0), row(12, 12, 12, 0), row(6, 15, 12, 0)),
    new Scheme(180, row(4, 4, 4, 1), row(6, 6, 6, 3), row(12, 9, 9, 6), row(6, 12, 9, 6)),
    new Scheme(244, row(4, 3, 1, 1), row(8, 8, 5, 0), row(15, 12, 9, 0), row(6, 18, 9, 0))
  };

  private static final int[] TREBLE_CUT = {
    0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 3, 3, 3, 2, 0
  };

  /** Of the scale factors and the lines together. */
  int bitLength;

  int blockType;

  /** Whether the lowest subbands have the plain long window, whatever the block type. */
  boolean mixesWindows;

  Bands bands = Bands.of(0, Shape.LONG);

  /** The lines up to each of these ends come in pairs, by the table of that region. */
  final int[] regionEnds = new int[3];

  final int[] pairTables = new int[3];
  int quadTable;

  /** For each band. In the right channel's silent top, they are intensity stereo's positions. */
  final int[] factors = new int[Bands.MOST];

  /** For each band, the least factor that is no position. */
  final int[] positionLimits = new int[Bands.MOST];

  private final int[] windowCuts = new int[Bands.WINDOWS];
  private final int[] widths = new int[4];
  private Shape shape = Shape.LONG;
  private int gain;
  private int widthCode;
  private boolean cutsTreble;
  private int factorShift;

  private static int[] row(int... values) {
    return values;
  }

  /** Returns whether what it has read makes sense. */
  boolean readSide(FrameHeader header, FrameBits bits) {
    bitLength = bits.read(12);
    int pairedLines = 2 * bits.read(9);
    gain = bits.read(8);
    widthCode = bits.read(header.hasLowRate() ? 9 : 4);
    boolean switches = bits.flag();
    blockType = switches ? bits.read(2) : 0;
    mixesWindows = switches && bits.flag();
    shape = blockType != SHORT_BLOCK ? Shape.LONG : mixesWindows ? Shape.MIXED : Shape.SHORT;
    bands = Bands.of(header.sampleRate(), shape);
    for (int region = 0; region < (switches ? 2 : 3); region++) {
      pairTables[region] = bits.read(5);
    }
    for (int window = 0; window < Bands.WINDOWS; window++) {
      windowCuts[window] = switches ? bits.read(3) : 0;
    }
    int firstBands = switches ? (shape == Shape.LONG ? 8 : 0) : bits.read(4) + 1;
    int secondBands = switches ? Bands.MOST : bits.read(3) + 1;
    int firstEnd =
        shape == Shape.LONG
            ? bands.start(firstBands)
            : Bands.of(header.sampleRate(), Shape.SHORT).start(9);
    regionEnds[0] = Math.min(pairedLines, firstEnd);
    regionEnds[1] = Math.min(pairedLines, bands.start(firstBands + secondBands));
    regionEnds[2] = pairedLines;
    cutsTreble = !header.hasLowRate() && bits.flag();
    factorShift = bits.read(1) + 1;
    quadTable = bits.read(1);
    return pairedLines <= Bands.LINES && !(switches && blockType == 0);
  }

  /**
   * For MPEG-1. Each bit of {@code shared}, from 8 down, takes a group over from another granule.
   */
  void readFactors(FrameBits bits, int shared, Granule earlier) {
    Arrays.fill(widths, 0, 2, LOWER_WIDTHS[widthCode]);
    Arrays.fill(widths, 2, 4, UPPER_WIDTHS[widthCode]);
    readGroups(bits, GROUPS[shape.ordinal()], shape == Shape.LONG ? shared : 0, earlier);
    Arrays.fill(positionLimits, 7);
  }

  void readLowRateFactors(FrameBits bits, boolean withPositions) {
    Scheme[] schemes = withPositions ? POSITION_SCHEMES : SCHEMES;
    int code = withPositions ? widthCode / 2 : widthCode;
    Scheme scheme = schemes[code >= schemes[2].first ? 2 : code >= schemes[1].first ? 1 : 0];
    cutsTreble = scheme == SCHEMES[2];
    for (int group = 3, digits = code - scheme.first; group >= 0; group--) {
      widths[group] = digits % scheme.radices[group];
      digits /= scheme.radices[group];
    }
    readGroups(bits, scheme.groups[shape.ordinal()], 0, this);
  }

  private void readGroups(FrameBits bits, int[] groups, int shared, Granule earlier) {
    int band = 0;
    for (int group = 0; group < groups.length; group++) {
      for (int end = band + groups[group]; band < end; band++) {
        boolean isShared = (shared << group & 8) != 0;
        factors[band] = isShared ? earlier.factors[band] : bits.read(widths[group]);
        positionLimits[band] = Math.max(1, (1 << widths[group]) - 1);
      }
    }
    Arrays.fill(factors, band, factors.length, 0);
  }

  /** The size of a band's step, as a power of the fourth root of 2. */
  int stepExponent(int band) {
    boolean isLong = band < bands.longCount();
    int factor = factors[band] + (isLong && cutsTreble ? TREBLE_CUT[band] : 0);
    return gain - 210 - (factor << factorShift) - (isLong ? 0 : 8 * windowCuts[bands.window(band)]);
  }

  /** At the low rates, the size of a step between positions, as such a power. */
  int positionExponent() {
    return -1 - widthCode % 2;
  }
}
