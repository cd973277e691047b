package org.notchwork.unit;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.unit.value.Control;

/** One sounding copy of an instrument or user-defined opcode, as the opcodes in it know it. */
public abstract class Instance {
  /** The note that this is, or that called this. It is not known before the init pass. */
  public abstract Note note();

  public abstract Setup setup();

  public abstract double sampleRate();

  /** The local kr, which setksmps may have raised. It is not known before the init pass. */
  public abstract double controlRate();

  /** The local ksmps. Blocks have the global length, of which only this much is used. */
  public abstract int ksmps();

  /** Runs the rest of this instance in shorter blocks, whose length must divide the present one. */
  public abstract void setKsmps(int local);

  /** Where the local block starts in the global one. */
  public abstract int blockOffset();

  /** The number of local control periods begun since the performance started. */
  public abstract long period();

  /** Whether this note took over a held one. */
  public abstract boolean isTied();

  public abstract boolean isReinitialising();

  public abstract boolean isReleasing();

  /** Makes the note go on after its end for at least some local control periods. */
  public abstract void extendTo(int periods);

  /** The local periods for which the note goes on after its end. */
  public abstract int extraPeriods();

  /** A p-field that the code names, or one of p1 to p3. */
  public abstract Control pField(int number);

  /** Gives defaults for the p-fields, from p1 on. Only an instrument's own instance takes them. */
  public void presetFields(double[] values) {}

  /** The string that a value stands for, if it came from a string p-field. */
  public abstract @Nullable String textIn(double value);

  /** Reports something odd in the opcode that is running, with its instrument, line and time. */
  public abstract void warn(String message);

  /** Runs {@code action} once, when the present note ends. */
  public abstract void atEnd(Runnable action);

  /** Leaves by an exception if the host has cancelled. Any long loop calls this now and then. */
  public abstract void checkCancelled();

  protected abstract void warn(Instruction.Invoke call, int sample, String message);

  // An opcode gets these three only through its Call, which notes that it did.

  protected abstract Environment environment();

  protected abstract Notes notes();

  protected abstract Mixer mixer();
}
