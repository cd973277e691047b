package org.notchwork.opcode.reverb;

import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/** The combs or the allpasses of nreverb, laid out by a list of times and then one of weights. */
final class LoopBank {
  private static final int MAX_LOOPS = 1000;
  private static final double LOG_OF_DECAY = Math.log(0.001);
  private static final int LAST_EXACT_PRIME = 3571;

  private final double[] standardLayout;
  private final Control countArgument;
  private final Control tableNumber;
  private double[] layout = {};
  private DelayLine[] lines = {};
  private double[] gains = {};

  LoopBank(double[] standardLayout, Control count, Control tableNumber) {
    this.standardLayout = standardLayout;
    countArgument = count;
    this.tableNumber = tableNumber;
  }

  DelayLine[] lines() {
    return lines;
  }

  double[] gains() {
    return gains;
  }

  /** Lays out silent loops. A negative time is a number of samples. */
  void reset(Tables tables, double sampleRate) {
    int count = chooseLayout(tables);
    if (lines.length != count) {
      lines = new DelayLine[count];
      gains = new double[count];
      for (int loop = 0; loop < count; loop++) {
        lines[loop] = new DelayLine();
      }
    }
    double total = 0;
    for (int loop = 0; loop < count; loop++) {
      double length = layout[loop] < 0 ? -layout[loop] : layout[loop] * sampleRate;
      total += length;
      if (total > Numbers.MAX_BUFFER) {
        throw Fault.limit("the loops may be at most " + Numbers.MAX_BUFFER + " samples in all");
      }
      lines[loop].reset(layout[loop] < 0 ? length : oddPrimeFrom((int) length));
    }
  }

  private int chooseLayout(Tables tables) {
    if (!(countArgument.get() >= 1)) {
      layout = standardLayout;
      return layout.length / 2;
    }
    int count = (int) countArgument.get();
    if (count > MAX_LOOPS) {
      throw Fault.limit("there may be at most " + MAX_LOOPS + " combs, and as many allpasses");
    }
    Table table = tables.findOrSilence(tableNumber.get());
    if (table.length() < 2 * count) {
      throw new Fault("the table must hold " + count + " times and then " + count + " gains");
    }
    layout = table.points();
    return count;
  }

  /** Makes each loop fall by 60 dB in its weight times {@code seconds}. */
  void decayIn(double seconds, double sampleRate) {
    for (int loop = 0; loop < lines.length; loop++) {
      double loopSeconds = lines[loop].length() / sampleRate;
      gains[loop] = Math.exp(LOG_OF_DECAY * loopSeconds / (layout[lines.length + loop] * seconds));
    }
  }

  private static int oddPrimeFrom(int least) {
    int candidate = Math.max(least | 1, 3);
    while (!passesForPrime(candidate)) {
      candidate += 2;
    }
    return candidate;
  }

  /** Quirk, false primes: for most numbers the root itself is not tried, so 61 * 61 passes. */
  private static boolean passesForPrime(int odd) {
    int root = (int) Math.sqrt(odd);
    int lastDivisor = odd > LAST_EXACT_PRIME && root <= LAST_EXACT_PRIME ? root - 1 : root;
    for (int divisor = 3; divisor <= lastDivisor; divisor += 2) {
      if (odd % divisor == 0) {
        return false;
      }
    }
    return true;
  }
}
