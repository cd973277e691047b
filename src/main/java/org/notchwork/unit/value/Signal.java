package org.notchwork.unit.value;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An input that may be a-rate or slower. */
public final class Signal {
  private final double @Nullable [] samples;
  private final Control control;

  public Signal(double[] samples) {
    this.samples = samples;
    this.control = new Control(0);
  }

  public Signal(Control control) {
    this.samples = null;
    this.control = control;
  }

  public boolean isAudio() {
    return samples != null;
  }

  /** Only for one that is a-rate. */
  public double[] samples() {
    return Objects.requireNonNull(samples);
  }

  /** Whether this is that very variable. */
  public boolean is(Object variable) {
    return control == variable || samples == variable;
  }

  /** The value at a sample of the block. The JIT lifts the test out of the caller's loop. */
  public double at(int sample) {
    return samples == null ? control.get() : samples[sample];
  }
}
