package org.notchwork.engine.codegen.strip;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Activation;
import org.notchwork.engine.instance.Lanes;
import org.notchwork.engine.instance.Send;
import org.notchwork.engine.instance.StripCode;
import org.notchwork.lang.orchestra.Operator;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.SelfContained;
import org.notchwork.unit.Strip;
import org.notchwork.unit.value.Control;

/** Takes a plan's steps for one instance. */
public final class StripRunner implements StripCode {
  /** The instance's own variables and opcodes. */
  public interface Parts {
    Object storageOf(Value value);

    Send sendTo(Value.Variable signal);

    Call callAt(int instruction);

    Opcode opcodeAt(int instruction);
  }

  private final LaneStep[] steps;
  private final Activation instance;

  /** What each step's subject is in this instance. */
  private final Object[] subjects;

  private StripRunner(StripPlan plan, Activation instance, Parts parts) {
    this.instance = instance;
    steps = plan.steps;
    subjects = new Object[steps.length];
    for (int i = 0; i < steps.length; i++) {
      Object subject = steps[i].subject();
      if (steps[i].kind().isCall()) {
        int at = (Integer) subject;
        subject =
            new StripCall(instance, parts.callAt(at), parts.opcodeAt(at), steps[i], plan.lanes);
      } else if (steps[i].kind().usesSums()) {
        subject = parts.sendTo((Value.Variable) subject);
      } else if (subject instanceof Value value) {
        subject = parts.storageOf(value);
      } else if (subject instanceof Form pure) {
        subject = pure.function(instance.setup());
      }
      subjects[i] = subject;
    }
  }

  /** Null if one of the opcodes is not {@link SelfContained}. */
  public static @Nullable StripRunner of(StripPlan plan, Activation instance, Parts parts) {
    for (LaneStep step : plan.steps) {
      if (step.kind().isCall()
          && !(parts.opcodeAt((Integer) step.subject()) instanceof SelfContained)) {
        return null;
      }
    }
    return new StripRunner(plan, instance, parts);
  }

  @Override
  public boolean isPossible() {
    for (Object subject : subjects) {
      if (subject instanceof StripCall call && !call.isPossible()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void perform(Lanes lanes, int periods, @Nullable Strip arguments) {
    for (int i = 0; i < steps.length; i++) {
      LaneStep step = steps[i];
      if (step.kind() == LaneStep.Kind.CALL) {
        ((StripCall) subjects[i]).perform(lanes, periods);
      } else if (step.kind() == LaneStep.Kind.PAIRED_CALL) {
        ((StripCall) subjects[i]).performWith((StripCall) subjects[++i], lanes, periods);
      } else if (step.writes().length > 0) {
        produce(step, subjects[i], lanes, periods, arguments);
      } else {
        consume(step, subjects[i], lanes.get(step.reads()[0]), periods, arguments);
      }
    }
  }

  private void produce(
      LaneStep step, Object subject, Lanes lanes, int periods, @Nullable Strip outer) {
    int count = step.audio() ? periods * instance.ksmps() : periods;
    int[] reads = step.reads();
    double[] out = lanes.get(step.writes()[0]);
    switch (step.kind()) {
      case SPREAD -> Numbers.fill(out, count, ((Control) subject).get());
      case HOLD -> Kernels.hold(lanes.get(reads[0]), lanes.periodOfFrame(), out, count);
      case COMBINE ->
          Kernels.combine((Operator) subject, lanes.get(reads[0]), lanes.get(reads[1]), out, count);
      case SCALE -> Kernels.scale(lanes.get(reads[0]), ((Control) subject).get(), out, count);
      case OFFSET -> Kernels.offset(lanes.get(reads[0]), ((Control) subject).get(), out, count);
      case APPLY -> Kernels.apply((DoubleUnaryOperator) subject, lanes.get(reads[0]), out, count);
      case TAKE_RETURN -> ((Send) subject).take(instance, out, periods);
      case READ_SEND -> ((Send) subject).read(instance, out, periods);
      default ->
          System.arraycopy(
              Objects.requireNonNull(outer).input((Integer) subject), 0, out, 0, count);
    }
  }

  private void consume(
      LaneStep step, Object subject, double[] in, int periods, @Nullable Strip outer) {
    int ksmps = instance.ksmps();
    if (subject instanceof Control variable) {
      variable.set(in[periods - 1]);
    } else if (subject instanceof double[] block) {
      System.arraycopy(in, (periods - 1) * ksmps, block, 0, ksmps);
    } else if (subject instanceof Send send) {
      send.write(instance, in, periods);
    } else if (outer instanceof StripCall call && call.writes((Integer) subject)) {
      int count = step.audio() ? periods * ksmps : periods;
      System.arraycopy(in, 0, call.output((Integer) subject), 0, count);
    }
  }
}
