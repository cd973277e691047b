package org.notchwork.engine.strip;

import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Activation;
import org.notchwork.engine.instance.Lanes;
import org.notchwork.engine.instance.StripCode;
import org.notchwork.engine.plan.LaneStep;
import org.notchwork.engine.udo.UserOpcodeCall;

/** Performs a user-defined opcode by its own plan, or else period by period. */
final class UserOpcodePass extends Pass implements StripCode.Arguments {
  private final UserOpcodeCall call;
  private final PeriodPass byPeriods;
  private final int callersLanes;
  private final double[][] inputs;
  private final double[][] outputs;

  UserOpcodePass(LaneStep step, Activation instance, InstanceParts parts, int callersLanes) {
    super(step, instance);
    this.callersLanes = callersLanes;
    call = (UserOpcodeCall) parts.opcodeAt(step.at());
    byPeriods = new PeriodPass(step, instance, parts);
    inputs = new double[step.reads().length][];
    outputs = new double[step.writes().length][];
  }

  @Override
  void perform(Lanes lanes, int periods) {
    StripCode strips = call.strips();
    if (strips == null || !lanes.hasRoomFor(callersLanes + strips.lanes())) {
      try {
        byPeriods.perform(lanes, periods);
      } finally {
        finished = byPeriods.finished;
      }
      return;
    }
    find(step.reads(), lanes, inputs);
    find(step.writes(), lanes, outputs);
    lanes.shift(callersLanes);
    try {
      strips.perform(lanes, periods, StripCode.WHOLE_BODY, this);
    } finally {
      lanes.shift(-callersLanes);
    }
  }

  private static void find(int[] numbers, Lanes lanes, double[][] found) {
    for (int i = 0; i < numbers.length; i++) {
      found[i] = numbers[i] == LaneStep.NO_LANE ? null : lanes.get(numbers[i]);
    }
  }

  @Override
  public double @Nullable [] input(int index) {
    return inputs[index];
  }

  @Override
  public double @Nullable [] output(int index) {
    return outputs[index];
  }

  @Override
  public void failedAfter(int periods) {
    finished = periods;
  }
}
