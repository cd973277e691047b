package org.notchwork.opcode.oscillator;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.spectrum.RealFourier;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Instance;

/**
 * A wave as a row of tables with ever more partials, of which the one that just fits under the
 * bandwidth is played. A table is made when it is first wanted. Any thread may read it.
 */
final class Ladder {
  static final int MOST_PARTIALS = 4096;

  private static final int EMPTY_LENGTH = 16;

  /** The wave: each partial is the real part of its weight times e^(i·n·θ). */
  interface Weights {
    double real(int partial);

    double imaginary(int partial);
  }

  private final Weights weights;
  private final int shortest;
  private final int longest;

  /** The highest partial of each rung. */
  private final int[] partials;

  /** For each number of partials that would fit, the rung that is played. */
  private final int[] rungs = new int[MOST_PARTIALS + 1];

  private final AtomicReferenceArray<double @Nullable []> tables;
  private int firstNumber;

  /** Each rung has {@code growth} times the partials of the last, and at least one more. */
  Ladder(Weights weights, double growth, int shortest, int longest) {
    this.weights = weights;
    this.shortest = shortest;
    this.longest = longest;
    int[] counts = new int[MOST_PARTIALS + 1];
    int height = 0;
    int most = Math.min(MOST_PARTIALS, longest / 2);
    for (double count = 0; count <= most; count = Math.max(count + 1, count * growth)) {
      counts[height++] = (int) (count + 0.5);
    }
    partials = Arrays.copyOf(counts, height);
    for (int rung = 0; rung < height; rung++) {
      Arrays.fill(
          rungs, partials[rung], rung + 1 < height ? partials[rung + 1] : rungs.length, rung);
    }
    tables = new AtomicReferenceArray<>(height);
  }

  /** The rung for a bandwidth and a frequency in the same unit. */
  int rungFor(double bandwidth, double frequency) {
    return rungs[Math.min(MOST_PARTIALS, (int) (bandwidth / Math.abs(frequency)))];
  }

  /** One cycle, with a guard point. */
  double[] table(int rung) {
    double[] table = tables.get(rung);
    if (table == null) {
      table = synthesise(rung);
      tables.set(rung, table);
    }
    return table;
  }

  /** The number of the lowest rung's function table, or 0 if the rungs have none. */
  int firstNumber() {
    return firstNumber;
  }

  long points() {
    long points = 0;
    for (int rung = 0; rung < partials.length; rung++) {
      points += length(rung);
    }
    return points;
  }

  /** Makes the rungs function tables from a number on, and returns the number after the last. */
  int publish(Tables numbered, int first, Instance instance) {
    firstNumber = first;
    for (int rung = 0; rung < partials.length; rung++) {
      instance.checkCancelled();
      numbered.put(first + rung, new Table(synthesise(rung), true));
      tables.set(rung, numbered.find(first + rung).points());
    }
    return first + partials.length;
  }

  /** Twice as long for four times the partials. */
  private int length(int rung) {
    int length = shortest;
    for (int covered = 1; covered < partials[rung]; covered *= 4) {
      length *= 2;
    }
    return rung == 0 ? EMPTY_LENGTH : Math.min(length, longest);
  }

  private double[] synthesise(int rung) {
    int length = length(rung);
    int half = length / 2;
    double[] real = new double[half + 1];
    double[] imaginary = new double[half + 1];
    for (int n = 0; n <= Math.min(partials[rung], half); n++) {
      real[n] = weights.real(n) * half;
      imaginary[n] = weights.imaginary(n) * half;
    }
    double[] table = new double[length + 1];
    new RealFourier(length).inverse(real, imaginary, table);
    table[length] = table[0];
    return table;
  }
}
