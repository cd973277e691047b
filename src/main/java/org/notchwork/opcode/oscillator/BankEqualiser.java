package org.notchwork.opcode.oscillator;

import java.util.Arrays;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/**
 * Designs the equaliser of one of oscbnk's oscillators after another. With k = tan(ω/2), a level v
 * and m = v·k/Q for a peak or √(2v)·k for a low shelf:
 *
 * <pre>
 * H(z) = P(m, c) / P(k/Q, k²)      P(m, c) = (1 + m + c) + 2·(c − 1)/z + (1 − m + c)/z²
 * </pre>
 *
 * <p>c is k² for a peak and v·k² for a shelf. A high shelf is a low one at π − ω, with −z for z.
 */
final class BankEqualiser {
  private static final int PEAK = 0;
  private static final int HIGH_SHELF = 2;

  /** A mode past the three kinds is the same kind, without the glide. */
  private static final int KINDS = 3;

  /** The numerator's three coefficients, and the denominator's after its 1. */
  final double[] coefficients = new double[5];

  /** Each is the least value and the most. */
  private final Control[] frequencies;

  private final Control[] levels;
  private final Control[] qs;
  private final Control askedMode;
  private final double radiansPerHertz;

  /**
   * For the frequency, the level and Q: the curve that an LFO goes through, and what came of it.
   */
  private final Table[] curves = {Table.NONE, Table.NONE, Table.NONE};

  private final double[] shares = new double[3];
  private int mode;

  /** Takes the next seven inputs. */
  BankEqualiser(Call call) {
    frequencies = call.controls("kEqMinFrequency, kEqMaxFrequency");
    levels = call.controls("kEqMinLevel, kEqMaxLevel");
    qs = call.controls("kEqMinQ, kEqMaxQ");
    askedMode = call.control("iEqMode");
    radiansPerHertz = 2 * Math.PI / call.instance().sampleRate();
  }

  void start(Tables tables, Control[] curveNumbers) {
    mode = askedMode.get() < -0.5 ? -1 : Numbers.round(askedMode.get());
    for (int i = 0; isOn() && i < curves.length; i++) {
      curves[i] = tables.findPowerOfTwo(curveNumbers[i].get());
    }
  }

  boolean isOn() {
    return mode >= 0;
  }

  boolean glides() {
    return mode < KINDS;
  }

  void clear() {
    Arrays.fill(shares, 0);
  }

  /** Adds what an LFO asks for, whose values from -1 to 1 span the curves. */
  void move(double lfo) {
    for (int i = 0; i < curves.length; i++) {
      Table curve = curves[i];
      double position = Math.max(0, lfo * 0.5 + 0.5) * curve.length();
      shares[i] +=
          position >= curve.length()
              ? curve.points()[curve.length()]
              : curve.linear((int) position, position - (int) position);
    }
  }

  void design() {
    int kind = glides() ? mode : Math.min(HIGH_SHELF, mode - KINDS);
    double highest = frequencies[1].get();
    double angle =
        Math.abs(between(Math.min(frequencies[0].get(), highest), highest, shares[0]))
            * radiansPerHertz;
    double level = between(levels[0].get(), levels[1].get(), shares[1]);
    double q = Math.abs(between(qs[0].get(), qs[1].get(), shares[2]));
    double k = Math.tan((kind == HIGH_SHELF ? Math.PI - angle : angle) / 2);
    double m = kind == PEAK ? level * k / q : Math.sqrt(Math.max(0, 2 * level)) * k;
    double c = kind == PEAK ? k * k : level * k * k;
    double scale = 1 / (1 + k / q + k * k);
    double oddScale = kind == HIGH_SHELF ? -2 * scale : 2 * scale;
    coefficients[0] = (1 + m + c) * scale;
    coefficients[1] = (c - 1) * oddScale;
    coefficients[2] = (1 - m + c) * scale;
    coefficients[3] = (k * k - 1) * oddScale;
    coefficients[4] = (1 - k / q + k * k) * scale;
  }

  private static double between(double least, double most, double share) {
    return least + (most - least) * share;
  }
}
