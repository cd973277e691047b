package org.notchwork.engine.strip;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.notchwork.dsp.jit.OutOfLine;
import org.notchwork.engine.instance.Activation;
import org.notchwork.engine.instance.Code;
import org.notchwork.engine.instance.Lanes;
import org.notchwork.engine.instance.StripCode;
import org.notchwork.engine.instance.Usage;
import org.notchwork.engine.plan.LaneStep;
import org.notchwork.engine.plan.StripPlan;
import org.notchwork.engine.udo.UserOpcodeCall;
import org.notchwork.lang.orchestra.Instruction.Invoke;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value.Variable;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;

/** Carries out a plan for one instance. */
public final class StripRunner implements StripCode {
  private final StripPlan plan;
  private final Activation instance;
  private final List<Pass> passes = new ArrayList<>();
  private final @Nullable Code lead;
  private @Nullable Wire results;

  /** Where each of the lead's results starts in a record of one period, and where the last ends. */
  private final int[] places;

  private double[] record = {};
  private int recordStart;
  private int recordPeriods;
  private @Nullable Arguments arguments;

  public StripRunner(StripPlan plan, Activation instance, InstanceParts parts) {
    this.plan = plan;
    this.instance = instance;
    LaneStep[] steps = plan.steps();
    for (int i = 0; i < steps.length; i++) {
      Pass pass = bind(steps[i], parts);
      boolean paired =
          i > 0
              && steps[i - 1].kind() == LaneStep.Kind.PAIRED_CALL
              && passes.get(passes.size() - 1) instanceof RangePass first
              && pass instanceof RangePass second
              && first.pairWith(second);
      if (!paired) {
        passes.add(pass);
      }
    }
    lead = plan.lead().instructions().isEmpty() ? null : parts.codeOf(plan.lead());
    places = new int[plan.recorded().size() + 1];
    for (int i = 1; i < places.length; i++) {
      Variable result = plan.recorded().get(i - 1);
      results = Wire.join(parts.storageOf(result), places[i - 1], results);
      places[i] = places[i - 1] + (result.type() == Type.AUDIO ? instance.ksmps() : 1);
    }
  }

  private Pass bind(LaneStep step, InstanceParts parts) {
    if (step.kind() == LaneStep.Kind.LOOP) {
      return new PeriodPass(step, instance, parts);
    }
    if (!(step.subject() instanceof Invoke)) {
      return new LanePass(step, instance, parts, this);
    }
    Opcode opcode = parts.opcodeAt(step.at());
    if (opcode instanceof UserOpcodeCall && step.audio()) {
      return new UserOpcodePass(step, instance, parts, plan.lanes());
    }
    return RangePass.suits(step, opcode)
        ? new RangePass(step, instance, opcode, plan.firstSpareLane())
        : new PeriodPass(step, instance, parts);
  }

  @Override
  public Usage restUsage() {
    return plan.restUsage();
  }

  @Override
  public int recordWidth() {
    return places[places.length - 1];
  }

  @Override
  public int lanes() {
    return plan.lanes();
  }

  @Override
  public boolean hasLead() {
    return lead != null;
  }

  @Override
  public void recordIn(double[] room, int start, int periods) {
    record = room;
    recordStart = start;
    recordPeriods = periods;
    Wire.connect(results, room, start, periods);
  }

  @Override
  public void lead(int period) {
    try {
      Objects.requireNonNull(lead).perform(Code.TOP, 0, instance.ksmps());
    } catch (RuntimeException e) {
      throw instance.located(e);
    } finally {
      Wire.store(results, period);
    }
  }

  void replay(int result, boolean audio, double[] lane, int count) {
    int frame = instance.outlet().frameOfSpan();
    int start = recordStart + places[result] * recordPeriods;
    System.arraycopy(record, start + (audio ? frame : frame / instance.ksmps()), lane, 0, count);
  }

  Arguments arguments() {
    return Objects.requireNonNull(arguments);
  }

  /** After a fault, the later statements still take the periods before it. */
  @Override
  @OutOfLine
  public void perform(Lanes lanes, int periods, int stop, @Nullable Arguments given) {
    arguments = given;
    long before = instance.period();
    instance.setPeriod(before + 1);
    Fault fault = null;
    int count = periods;
    for (int i = 0; i < passes.size() && count > 0; i++) {
      Pass pass = passes.get(i);
      instance.instruction = pass.step.at();
      try {
        if (stop == WHOLE_BODY) {
          pass.perform(lanes, count);
        } else {
          pass.performUpTo(stop, lanes);
        }
      } catch (RuntimeException e) {
        RuntimeException located = instance.located(e);
        if (!(located instanceof Fault failure)) {
          throw located;
        }
        fault = failure;
        count = pass.finished;
      }
    }
    instance.setPeriod(before + count + (fault == null ? 0 : 1));
    if (fault != null) {
      if (given != null) {
        given.failedAfter(count);
      }
      throw fault;
    }
  }
}
