package org.notchwork.unit.value;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An argument of any rate, with a value for each step of the range that is being performed. */
public final class Signal {
  private final double @Nullable [] block;
  private final Control control;
  private double @Nullable [] values;

  public Signal(double[] block) {
    this.block = block;
    values = block;
    control = new Control(0);
  }

  public Signal(Control control) {
    block = null;
    this.control = control;
  }

  /** Whether the orchestra wrote it at a-rate, on which some of Csound's formulas depend. */
  public boolean isAudio() {
    return block != null;
  }

  /** Whether it may change within the present range, as a k-rate one may in a long range too. */
  public boolean varies() {
    return values != null;
  }

  /** The values of one that {@link #varies}, for the present range only. */
  public double[] samples() {
    return Objects.requireNonNull(values);
  }

  /** Whether this is the same variable as another signal, a control or a block. */
  public boolean is(Object variable) {
    return variable instanceof Signal other
        ? control == other.control || (block != null && block == other.block)
        : control == variable || block == variable;
  }

  /** The JIT lifts the test out of the caller's loop. */
  public double at(int step) {
    double[] row = values;
    return row == null ? control.get() : row[step];
  }

  public void set(int step, double value) {
    double[] row = values;
    if (row == null) {
      control.set(value);
    } else {
      row[step] = value;
    }
  }

  /** Gives a range one value. */
  public void fill(int from, int to, double value) {
    double[] row = values;
    if (row == null) {
      control.set(value);
    } else {
      Arrays.fill(row, from, to, value);
    }
  }

  /** For the engine: stands for a row of values, or with null for its variable again. */
  public void attach(double @Nullable [] row) {
    values = row == null ? block : row;
  }
}
