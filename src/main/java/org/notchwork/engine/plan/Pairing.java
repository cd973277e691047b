package org.notchwork.engine.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.notchwork.lang.orchestra.Instruction.Assign;
import org.notchwork.lang.orchestra.Instruction.Invoke;
import org.notchwork.lang.orchestra.Value.Variable;
import org.notchwork.unit.Form;

/** Lets a call wait for the next of its form, as a stereo phaser's left side for its right. */
final class Pairing {
  private Pairing() {}

  /** The steps must not share lanes yet. */
  static void reorder(List<LaneStep> steps) {
    for (int i = 0; i < steps.size(); i++) {
      boolean single =
          steps.get(i).kind() == LaneStep.Kind.CALL
              && (i == 0 || steps.get(i - 1).kind() != LaneStep.Kind.PAIRED_CALL);
      if (single && worksInPairs(steps.get(i)) && postpone(steps, i)) {
        i--; // another step has taken its place
      }
    }
  }

  private static boolean worksInPairs(LaneStep call) {
    return call.audio() && invokeOf(call).opcode() instanceof Form form && form.worksInPairs();
  }

  /** Moves a call down to a partner, if it meets one before anything that has to follow it. */
  private static boolean postpone(List<LaneStep> steps, int first) {
    LaneStep call = steps.get(first);
    List<LaneStep> keeps = new ArrayList<>();
    for (int i = first + 1; i < steps.size(); i++) {
      LaneStep step = steps.get(i);
      if (step.kind() == LaneStep.Kind.KEEP && step.needs(call)) {
        keeps.add(step);
      } else if (step.needs(call) || setsArgumentOf(step, call)) {
        return false;
      } else if (step.kind() == LaneStep.Kind.CALL
          && worksInPairs(step)
          && invokeOf(step).opcode() == invokeOf(call).opcode()) {
        steps.addAll(i + 1, keeps);
        steps.add(
            i,
            new LaneStep(
                LaneStep.Kind.PAIRED_CALL,
                call.subject(),
                call.at(),
                true,
                call.reads(),
                call.writes()));
        for (int old = i - 1; old >= first; old--) {
          if (old == first || steps.get(old).needs(call)) {
            steps.remove(old);
          }
        }
        return true;
      }
    }
    return false;
  }

  /** A call takes its controls from their variables, and leaves the last period's there. */
  private static boolean setsArgumentOf(LaneStep step, LaneStep call) {
    List<Variable> arguments = Effects.variablesOf(invokeOf(call));
    if (step.subject() instanceof LaneStep.Loop loop) {
      return !Collections.disjoint(arguments, loop.outputs());
    }
    if (step.subject() instanceof Invoke other) {
      return !Collections.disjoint(arguments, other.outputs());
    }
    return step.subject() instanceof Assign assign
        ? arguments.contains(assign.target())
        : step.kind() == LaneStep.Kind.KEEP && arguments.contains((Variable) step.subject());
  }

  private static Invoke invokeOf(LaneStep call) {
    return (Invoke) call.subject();
  }
}
