package org.notchwork.engine;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.value.Control;

/**
 * The variables and opcodes of one sounding copy of an instrument or user-defined opcode, and what
 * those opcodes may know of it.
 */
public abstract sealed class Instance permits Note, OpcodeInstance {
  private static final long TEXT_MARK = Double.doubleToRawLongBits(Double.NaN) | 1L << 32;
  private static final Code[] NO_CODE = {};

  /** The instruction that is running. Generated code keeps it up to date, for messages. */
  public int instruction;

  final Blueprint blueprint;
  final Control[] pFields;
  long period;
  int extraPeriods;
  boolean reinitialising;

  private final Environment environment;
  private final Control ksmpsVariable = new Control(0);
  private final Control krVariable = new Control(0);
  private final List<UserOpcodeCall> calls = new ArrayList<>();
  private final List<Runnable> endActions = new ArrayList<>();
  private Code[] stretches = NO_CODE;
  private int ksmps;
  private double controlRate;

  Instance(Environment environment, Blueprint blueprint) {
    this.environment = environment;
    this.blueprint = blueprint;
    pFields = new Control[blueprint.highestPField() + 1];
    for (int i = 0; i < pFields.length; i++) {
      pFields[i] = new Control(0);
    }
  }

  /** The note that this is, or that called this. */
  public abstract Note note();

  public final Setup setup() {
    return environment.setup();
  }

  public final double sampleRate() {
    return environment.setup().sampleRate();
  }

  /** The local kr, which setksmps may have raised. It is not known before the init pass. */
  public final double controlRate() {
    return controlRate;
  }

  /** The local ksmps. Blocks have the global length, of which only this much is used. */
  public final int ksmps() {
    return ksmps;
  }

  /** Where the local block starts in the global one. */
  public final int blockOffset() {
    return note().blockOffset;
  }

  /** The number of local control periods begun since the performance started. */
  public final long period() {
    return period;
  }

  /** Whether this note took over a held one. */
  public final boolean isTied() {
    return note().tied;
  }

  public final boolean isReinitialising() {
    return reinitialising;
  }

  public final boolean isReleasing() {
    return note().releasing;
  }

  /** Makes the note go on after its end for at least some local control periods. */
  public final void extendTo(int periods) {
    extraPeriods = Math.max(extraPeriods, periods);
  }

  /** A p-field that the code names, or one of p1 to p3. */
  public final Control pField(int number) {
    return pFields[number];
  }

  /** The variable behind the name ksmps. */
  public final Control ksmpsVariable() {
    return ksmpsVariable;
  }

  /** The variable behind the name kr. */
  public final Control krVariable() {
    return krVariable;
  }

  /** A string p-field is a NaN that holds its number, so it survives a copy to an i variable. */
  static double textMark(int pField) {
    return Double.longBitsToDouble(TEXT_MARK | pField);
  }

  /** The string that a value stands for, if it came from a string p-field. */
  public final @Nullable String textIn(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return (bits & ~0xFFFFFFFFL) == TEXT_MARK ? note().textField((int) bits) : null;
  }

  /** Runs the rest of this instance in shorter blocks, whose length must divide the present one. */
  public final void setKsmps(int local) {
    if (local < 1 || ksmps % local != 0) {
      throw new Fault("a local ksmps must divide " + ksmps + ", and " + local + " does not");
    }
    extraPeriods *= ksmps / local;
    period *= ksmps / local;
    setRate(local, sampleRate() / local);
  }

  /** Reports something odd in the opcode that is running, with its instrument, line and time. */
  public final void warn(String message) {
    environment.reporter().warn(note(), site(), message);
  }

  /** Runs {@code action} once, when the present note ends. */
  public final void atEnd(Runnable action) {
    endActions.add(action);
  }

  /** Leaves by an exception if the host has cancelled. Any long loop calls this now and then. */
  public final void checkCancelled() {
    environment.checkCancelled();
  }

  /** Runs the init pass from a label to the next rireturn. */
  public final void reinit(int label) {
    reinitialising = true;
    try {
      run(true, label, 0, 0);
    } finally {
      reinitialising = false;
    }
  }

  /** Starts one of the short blocks of a local ksmps. */
  public final void beginPart() {
    period++;
  }

  public final void endPart() {
    note().advance(ksmps);
  }

  /** Carries out xin. */
  public void receive() {}

  /** Carries out xout. */
  public void send() {}

  final Environment environment() {
    return environment;
  }

  final Blueprint.Parts build() {
    Blueprint.Parts parts = blueprint.build(this);
    stretches = parts.stretches();
    return parts;
  }

  final void setRate(int newKsmps, double newControlRate) {
    ksmps = newKsmps;
    controlRate = newControlRate;
    ksmpsVariable.set(newKsmps);
    krVariable.set(newControlRate);
  }

  final void initPass() {
    run(true, Code.TOP, 0, 0);
  }

  final void performancePass(int from, int to) {
    if (stretches.length > 1) {
      run(false, Code.TOP, from, to);
      return;
    }
    try {
      stretches[0].perform(Code.TOP, from, to);
    } catch (RuntimeException e) {
      throw located(e);
    }
  }

  final void performParts(Object[] inputs, Object[] outputs, int frames) {
    try {
      stretches[0].performParts(inputs, outputs, frames);
    } catch (RuntimeException e) {
      throw located(e);
    }
  }

  private void run(boolean init, int label, int from, int to) {
    int entry = label;
    int index = label == Code.TOP ? 0 : blueprint.stretchOf(label);
    try {
      while (entry != Code.DONE && index < stretches.length) {
        entry = init ? stretches[index].init(entry) : stretches[index].perform(entry, from, to);
        index = entry < 0 ? index + 1 : blueprint.stretchOf(entry);
      }
    } catch (RuntimeException e) {
      throw located(e);
    }
  }

  private RuntimeException located(RuntimeException thrown) {
    return thrown instanceof NoteEnded || thrown instanceof Cancellation
        ? thrown
        : Fault.of(thrown).at(site());
  }

  final Site site() {
    return blueprint.siteOf(instruction);
  }

  final void adopt(UserOpcodeCall call) {
    calls.add(call);
  }

  /** Gives back the instances of user-defined opcodes, in the order that Csound does. */
  final void end() {
    for (int i = endActions.size() - 1; i >= 0; i--) {
      endActions.get(i).run();
    }
    endActions.clear();
    for (int i = 0; i < calls.size(); i++) {
      calls.get(i).release();
    }
    calls.clear();
  }
}
