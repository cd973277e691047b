package org.notchwork.engine.strip;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Activation;
import org.notchwork.engine.instance.Code;
import org.notchwork.engine.instance.Lanes;
import org.notchwork.engine.instance.Outlet;
import org.notchwork.engine.plan.LaneStep;
import org.notchwork.lang.orchestra.Instruction.Invoke;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;
import org.notchwork.unit.Opcode;

/** Takes a strip period by period, through the variables: some generated code, or one opcode. */
final class PeriodPass extends Pass {
  private final @Nullable Code code;
  private final @Nullable Opcode opcode;
  private final int steps;
  private @Nullable Wire inputs;
  private @Nullable Wire outputs;

  PeriodPass(LaneStep step, Activation instance, InstanceParts parts) {
    super(step, instance);
    List<Value> read = new ArrayList<>();
    List<Variable> written;
    if (step.subject() instanceof Invoke invoke) {
      code = null;
      opcode = parts.opcodeAt(step.at());
      steps = invoke.stepsByPeriods() ? 1 : ksmps;
      read.addAll(invoke.inputs());
      read.addAll(invoke.outputs());
      written = invoke.outputs();
    } else {
      LaneStep.Loop loop = (LaneStep.Loop) step.subject();
      code = parts.codeOf(loop.code());
      opcode = null;
      steps = ksmps;
      read.addAll(loop.inputs());
      written = loop.outputs();
    }
    for (int i = 0; i < read.size(); i++) {
      inputs = Wire.join(parts.storageOf(read.get(i)), step.reads()[i], inputs);
    }
    for (int i = 0; i < written.size(); i++) {
      outputs = Wire.join(parts.storageOf(written.get(i)), step.writes()[i], outputs);
    }
  }

  @Override
  void perform(Lanes lanes, int periods) {
    Wire.connect(inputs, lanes);
    Wire.connect(outputs, lanes);
    Outlet outlet = instance.outlet();
    long first = instance.period();
    int frame = outlet.frameOfSpan();
    int period = 0;
    try {
      for (; period < periods; period++) {
        instance.setPeriod(first + period);
        outlet.moveTo(frame + period * ksmps);
        Wire.load(inputs, period);
        if (opcode != null) {
          opcode.perform(0, steps);
        } else if (code != null) {
          code.perform(Code.TOP, 0, steps);
        }
        Wire.store(outputs, period);
      }
    } finally {
      finished = period;
      instance.setPeriod(first);
      outlet.moveTo(frame);
    }
  }
}
