package org.notchwork.engine.strip;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Activation;
import org.notchwork.engine.instance.Lanes;
import org.notchwork.engine.plan.LaneStep;
import org.notchwork.lang.orchestra.Instruction.Assign;
import org.notchwork.lang.orchestra.Operator;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Setup;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Operators;

/** The steps that only compute or move numbers. */
final class LanePass extends Pass {
  private final StripRunner runner;
  private final Object subject;
  private final @Nullable Control target;

  LanePass(LaneStep step, Activation instance, InstanceParts parts, StripRunner runner) {
    super(step, instance);
    this.runner = runner;
    Object planned = step.subject();
    Setup setup = instance.setup();
    target = planned instanceof Assign assign ? (Control) parts.storageOf(assign.target()) : null;
    subject =
        switch (step.kind()) {
          case EVALUATE -> new Formula(((Assign) planned).value(), parts, setup);
          case SPREAD, SCALE, OFFSET -> new Formula((Value) planned, parts, setup);
          case APPLY -> ((Form) planned).function(setup);
          case KEEP -> parts.storageOf((Value) planned);
          case XIN -> parts.input((Integer) planned);
          default -> planned;
        };
  }

  @Override
  void perform(Lanes lanes, int periods) {
    finished = 0;
    int count = step.audio() ? periods * ksmps : periods;
    if (target != null) {
      target.set(((Formula) subject).get());
    } else if (step.writes().length == 0) {
      consume(lanes.get(step.reads()[0]), count);
    } else if (step.reads().length == 0) {
      produce(lanes.get(step.writes()[0]), count);
    } else {
      compute(lanes, lanes.get(step.reads()[0]), lanes.get(step.writes()[0]), count);
    }
  }

  private void produce(double[] out, int count) {
    if (step.kind() == LaneStep.Kind.SPREAD) {
      Numbers.fill(out, count, ((Formula) subject).get());
    } else if (step.kind() == LaneStep.Kind.REPLAY) {
      runner.replay((Integer) subject, step.audio(), out, count);
    } else {
      double[] given = runner.arguments().input((Integer) step.subject());
      if (given == null) {
        Numbers.fill(out, count, ((Control) subject).get());
      } else {
        System.arraycopy(given, 0, out, 0, count);
      }
    }
  }

  private void compute(Lanes lanes, double[] in, double[] out, int count) {
    switch (step.kind()) {
      case HOLD -> Kernels.hold(in, lanes.periodOfFrame(), out, count);
      case SCALE -> Kernels.scale(in, ((Formula) subject).get(), out, count);
      case OFFSET -> Kernels.offset(in, ((Formula) subject).get(), out, count);
      case APPLY -> apply((DoubleUnaryOperator) subject, in, out, count);
      default -> combine((Operator) subject, in, lanes.get(step.reads()[1]), out, count);
    }
  }

  private void apply(DoubleUnaryOperator function, double[] in, double[] out, int count) {
    int i = 0;
    try {
      for (double last = Double.NaN, result = 0; i < count; i++) {
        // Control values often hold, and most functions cost far more than this test.
        if (i == 0 || Double.doubleToRawLongBits(in[i]) != Double.doubleToRawLongBits(last)) {
          last = in[i];
          result = function.applyAsDouble(last);
        }
        out[i] = result;
      }
    } finally {
      finished = step.audio() ? i / ksmps : i;
    }
  }

  private void combine(Operator operator, double[] left, double[] right, double[] out, int count) {
    int i = 0;
    try {
      for (boolean done = Kernels.combine(operator, left, right, out, count);
          !done && i < count;
          i++) {
        out[i] = Operators.apply(operator, left[i], right[i]);
      }
    } finally {
      finished = step.audio() ? i / ksmps : i;
    }
  }

  private void consume(double[] in, int count) {
    if (subject instanceof Control variable) {
      variable.set(in[count - 1]);
    } else if (subject instanceof double[] block) {
      System.arraycopy(in, count - ksmps, block, 0, ksmps);
    } else {
      double[] result = runner.arguments().output((Integer) subject);
      if (result != null) {
        System.arraycopy(in, 0, result, 0, count);
      }
    }
  }
}
