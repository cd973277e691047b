package org.notchwork.engine.strip;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Activation;
import org.notchwork.engine.instance.Lanes;
import org.notchwork.engine.plan.LaneStep;
import org.notchwork.engine.plan.StripPlan;
import org.notchwork.lang.orchestra.Instruction.Invoke;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value.Variable;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Signal;

/**
 * Performs an opcode in the lanes themselves, over the longest ranges in which its controls hold.
 */
final class RangePass extends Pass {
  /** In blocks up to this length, holding a value for each sample costs less than a call. */
  private static final int LONGEST_HELD_BLOCK = 4;

  private final Opcode opcode;
  private final Call call;
  private final int firstSpareLane;
  private final int stepsPerPeriod;

  /** The k-rate inputs that change, unless they can all be signals with a value for each step. */
  private @Nullable Wire controls;

  /** For each input, the output that is the same variable; -1 if there is none. */
  private final int[] sameOutput;

  private @Nullable RangePass partner;
  private Opcode pair;

  RangePass(LaneStep step, Activation instance, Opcode opcode, int firstSpareLane) {
    super(step, instance);
    Invoke invoke = (Invoke) step.subject();
    this.opcode = opcode;
    this.firstSpareLane = firstSpareLane;
    pair = opcode;
    call = opcode.call();
    stepsPerPeriod = invoke.stepsByPeriods() ? 1 : ksmps;
    sameOutput = new int[call.inputCount()];
    boolean held = stepsPerPeriod <= LONGEST_HELD_BLOCK;
    for (int i = 0; i < sameOutput.length; i++) {
      sameOutput[i] =
          invoke.inputs().get(i) instanceof Variable input ? invoke.outputs().indexOf(input) : -1;
      if (call.inputType(i) != Type.AUDIO && step.reads()[i] != LaneStep.NO_LANE) {
        controls = Wire.join(call.input(i), step.reads()[i], controls);
        held &= call.inputs().signalIfTaken(i) != null;
        held &= stepsPerPeriod == 1 || i < StripPlan.MOST_SPARE_LANES;
      }
    }
    controls = held ? null : controls;
  }

  /** Whether the opcode takes any range, and its variables are not joined in some odd way. */
  static boolean suits(LaneStep step, Opcode opcode) {
    Invoke invoke = (Invoke) step.subject();
    Call call = opcode.call();
    boolean suits = step.audio() && (call.takesAnyRange() || opcode instanceof BusTransfer);
    for (int i = 0; i < call.outputCount(); i++) {
      Variable output = invoke.outputs().get(i);
      suits &= invoke.outputs().indexOf(output) == i && !call.footprint().mayKeepOutput(i);
      suits &=
          output.type() == Type.AUDIO
              || (invoke.stepsByPeriods() && !invoke.inputs().contains(output));
    }
    return suits;
  }

  /** Lets this perform the next call too, if the two work together. */
  boolean pairWith(RangePass next) {
    if ((controls == null && hasHeldInputs()) || (next.controls == null && next.hasHeldInputs())) {
      return false;
    }
    partner = next;
    pair = ((Form) ((Invoke) step.subject()).opcode()).pair(opcode, next.opcode);
    return true;
  }

  private boolean hasHeldInputs() {
    for (int i = 0; i < sameOutput.length; i++) {
      if (call.inputType(i) != Type.AUDIO && step.reads()[i] != LaneStep.NO_LANE) {
        return true;
      }
    }
    return false;
  }

  @Override
  void perform(Lanes lanes, int periods) {
    RangePass other = partner;
    attach(lanes, periods);
    if (other != null) {
      other.attach(lanes, periods);
    }
    try {
      performRanges(other == null ? opcode : pair, other == null ? null : other.controls, periods);
    } finally {
      instance.rangeStart = 0;
      detach();
      if (other != null) {
        other.detach();
      }
    }
  }

  @Override
  void performUpTo(int stop, Lanes lanes) {
    RangePass other = partner;
    partner = null;
    try {
      super.performUpTo(stop, lanes);
      if (other != null) {
        other.performUpTo(stop, lanes);
      }
    } finally {
      partner = other;
    }
  }

  private void performRanges(Opcode performer, @Nullable Wire others, int periods) {
    Wire own = controls;
    for (int first = 0, end; first < periods; first = end) {
      end = own == null && others == null ? periods : first + 1;
      while (end < periods && Wire.hold(own, end) && Wire.hold(others, end)) {
        end++;
      }
      finished = first;
      instance.rangeStart = first * ksmps;
      Wire.load(own, first);
      Wire.load(others, first);
      try {
        performer.perform(first * stepsPerPeriod, end * stepsPerPeriod);
      } catch (Fault fault) {
        finished = Math.max(first, fault.step() / stepsPerPeriod);
        throw fault;
      }
    }
  }

  private void attach(Lanes lanes, int periods) {
    Wire.connect(controls, lanes);
    for (int i = 0; i < call.outputCount(); i++) {
      Objects.requireNonNull(call.outputs().signalIfTaken(i)).attach(lanes.get(step.writes()[i]));
    }
    for (int i = 0; i < sameOutput.length; i++) {
      Signal signal = call.inputs().signalIfTaken(i);
      if (signal != null
          && step.reads()[i] != LaneStep.NO_LANE
          && (controls == null || signal.isAudio())) {
        signal.attach(rowOf(i, signal, lanes, periods * stepsPerPeriod));
      }
    }
  }

  private double[] rowOf(int input, Signal signal, Lanes lanes, int steps) {
    double[] lane = lanes.get(step.reads()[input]);
    if (sameOutput[input] >= 0) { // some of Csound's opcodes sound different in place
      double[] shared = lanes.get(step.writes()[sameOutput[input]]);
      System.arraycopy(lane, 0, shared, 0, steps);
      return shared;
    }
    if (signal.isAudio() || stepsPerPeriod == 1) {
      return lane;
    }
    double[] spare = lanes.get(firstSpareLane + input);
    Kernels.hold(lane, lanes.periodOfFrame(), spare, steps);
    return spare;
  }

  private void detach() {
    call.outputs().detachSignals();
    call.inputs().detachSignals();
  }
}
