package org.notchwork.engine.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.context.Watchdog;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.unit.Cancellation;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Instance;
import org.notchwork.unit.Mixer;
import org.notchwork.unit.Notes;
import org.notchwork.unit.Setup;
import org.notchwork.unit.Site;
import org.notchwork.unit.value.Control;

/** The variables, opcodes and rates of one instance of a body, and the two passes over its code. */
public abstract class Activation extends Instance {
  /** A call that holds another instance for the length of a note. */
  public interface Borrower {
    void giveBack();
  }

  /** The instruction that is running. Generated code keeps it up to date, for messages. */
  public int instruction;

  /** How far into a strip the range starts that an opcode has been given, for its warnings. */
  public int rangeStart;

  private final Stage stage;
  private final Setup setup;
  private final Watchdog watchdog;
  private final Blueprint blueprint;
  private final Control[] pFields;
  private final Control ksmpsVariable = new Control(0);
  private final Control krVariable = new Control(0);
  private final List<Borrower> borrowers = new ArrayList<>();
  private final List<Runnable> endActions = new ArrayList<>();
  private Blueprint.@Nullable Parts parts;
  private @Nullable Code code;
  private Outlet outlet;

  // The strips of the present note, without a lead and with one, once they have been asked for.
  private final @Nullable StripCode[] strips = new StripCode[2];
  private final boolean[] knowsStrips = new boolean[2];
  private BusUse @Nullable [] busUses;

  private int ksmps;
  private double controlRate;
  private long period;
  private int extraPeriods;
  private boolean reinitialising;

  protected Activation(Stage stage, Blueprint blueprint) {
    this.stage = stage;
    this.blueprint = blueprint;
    setup = stage.commons().setup();
    outlet = new Outlet(setup.channels());
    watchdog = stage.commons().watchdog();
    pFields = new Control[blueprint.highestPField() + 1];
    for (int i = 0; i < pFields.length; i++) {
      pFields[i] = new Control(0);
    }
  }

  /** Makes the variables and opcodes. A subclass calls it once, when it is otherwise whole. */
  protected final Blueprint.Parts build() {
    parts = blueprint.build(this);
    code = parts.code();
    return parts;
  }

  private Code code() {
    return Objects.requireNonNull(code);
  }

  /** That of the voice. */
  public final Outlet outlet() {
    return outlet;
  }

  /** The voice that this is, or that called this. */
  public abstract Voice voice();

  public final Stage stage() {
    return stage;
  }

  public final Blueprint blueprint() {
    return blueprint;
  }

  @Override
  protected final Environment environment() {
    return stage.commons();
  }

  @Override
  protected final Notes notes() {
    return stage.notes();
  }

  @Override
  protected final Mixer mixer() {
    return new BusMixer(this);
  }

  @Override
  public final Setup setup() {
    return setup;
  }

  @Override
  public final double sampleRate() {
    return setup.sampleRate();
  }

  @Override
  public final double controlRate() {
    return controlRate;
  }

  @Override
  public final int ksmps() {
    return ksmps;
  }

  @Override
  public final int blockOffset() {
    return outlet.blockOffset();
  }

  @Override
  public final long period() {
    return period;
  }

  @Override
  public final boolean isTied() {
    return note().isTied();
  }

  @Override
  public final boolean isReinitialising() {
    return reinitialising;
  }

  @Override
  public final boolean isReleasing() {
    return voice().hearsRelease();
  }

  @Override
  public final void extendTo(int periods) {
    extraPeriods = Math.max(extraPeriods, periods);
  }

  @Override
  public final int extraPeriods() {
    return extraPeriods;
  }

  @Override
  public final Control pField(int number) {
    return pFields[number];
  }

  public final int highestPField() {
    return pFields.length - 1;
  }

  /** The variable behind the name ksmps. */
  public final Control ksmpsVariable() {
    return ksmpsVariable;
  }

  /** The variable behind the name kr. */
  public final Control krVariable() {
    return krVariable;
  }

  @Override
  public final @Nullable String textIn(double value) {
    ScoreEvent event = Double.isNaN(value) ? note().event() : null;
    return event == null ? null : event.textIn(value);
  }

  @Override
  public final void setKsmps(int local) {
    if (local < 1 || ksmps % local != 0) {
      throw new Fault("a local ksmps must divide " + ksmps + ", and " + local + " does not");
    }
    extraPeriods *= ksmps / local;
    period *= ksmps / local;
    setRate(local, sampleRate() / local);
  }

  final void setRate(int newKsmps, double newControlRate) {
    ksmps = newKsmps;
    controlRate = newControlRate;
    ksmpsVariable.set(newKsmps);
    krVariable.set(newControlRate);
  }

  public final void setPeriod(long begun) {
    period = begun;
  }

  final void setExtraPeriods(int periods) {
    extraPeriods = periods;
  }

  @Override
  public final void warn(String message) {
    voice().warn(site(), rangeStart, message);
  }

  @Override
  protected final void warn(Instruction.Invoke call, int sample, String message) {
    voice().warn(blueprint.siteOf(call), sample, message);
  }

  @Override
  public final void atEnd(Runnable action) {
    endActions.add(action);
  }

  @Override
  public final void checkCancelled() {
    watchdog.check();
  }

  public final void initPass() {
    Arrays.fill(knowsStrips, false);
    busUses = null;
    initFrom(Code.TOP);
  }

  /**
   * Runs the init pass on behalf of a caller, with which it shares its time, p3 and release.
   *
   * @param localKsmps 0 for the caller's
   */
  public final void initPassFor(Activation caller, int localKsmps) {
    setRate(caller.ksmps, caller.controlRate);
    outlet = voice() == this ? outlet : caller.outlet;
    period = caller.period;
    extraPeriods = caller.extraPeriods;
    reinitialising = caller.reinitialising;
    if (localKsmps != 0) {
      setKsmps(localKsmps);
    }
    initPass();
    reinitialising = false;
    caller.pField(3).set(pField(3).get());
    caller.extraPeriods = extraPeriods / (caller.ksmps / ksmps);
  }

  /** Runs the init pass from a label to the next rireturn. */
  public final void reinit(int label) {
    reinitialising = true;
    try {
      initFrom(label);
    } finally {
      reinitialising = false;
    }
  }

  /** Starts a local block. */
  public final void beginPart() {
    period++;
  }

  /** Ends one of the short blocks of a local ksmps. */
  public final void endPart() {
    outlet.advance(ksmps);
  }

  /** Carries out xin. */
  public void receive() {}

  /** Carries out xout. */
  public void send() {}

  public final void performancePass(int from, int to) {
    try {
      code().perform(Code.TOP, from, to);
    } catch (RuntimeException e) {
      throw located(e);
    }
  }

  /** See {@link Code#performParts}. */
  public final void performParts(Object[] inputs, Object[] outputs, int frames) {
    try {
      code().performParts(inputs, outputs, frames);
    } catch (RuntimeException e) {
      throw located(e);
    }
  }

  /** See {@link Blueprint.Parts#strips}. */
  public final @Nullable StripCode strips(boolean led) {
    int which = led ? 1 : 0;
    if (!knowsStrips[which]) {
      knowsStrips[which] = true;
      strips[which] = ksmps == setup.ksmps() ? Objects.requireNonNull(parts).strips(led) : null;
    }
    return strips[which];
  }

  /** See {@link Blueprint.Parts#busUses}. */
  public final BusUse[] busUses() {
    if (busUses == null) {
      busUses = Objects.requireNonNull(parts).busUses();
    }
    return busUses;
  }

  private void initFrom(int label) {
    try {
      code().init(label);
    } catch (RuntimeException e) {
      throw located(e);
    }
  }

  /** Whatever the running instruction threw, as a fault with its place, unless it is no failure. */
  public final RuntimeException located(RuntimeException thrown) {
    return thrown instanceof NoteEnded
            || thrown instanceof Cancellation
            || thrown instanceof PerformanceEnded
        ? thrown
        : Fault.of(thrown).at(site());
  }

  private Site site() {
    return blueprint.siteOf(instruction);
  }

  /** Has a borrower give its instance back when the present note ends. */
  public final void adopt(Borrower borrower) {
    borrowers.add(borrower);
  }

  /** Ends the present note. Borrowed instances go back in the order that Csound returns them. */
  public final void end() {
    for (int i = endActions.size() - 1; i >= 0; i--) {
      endActions.get(i).run();
    }
    endActions.clear();
    for (int i = 0; i < borrowers.size(); i++) {
      borrowers.get(i).giveBack();
    }
    borrowers.clear();
  }
}
