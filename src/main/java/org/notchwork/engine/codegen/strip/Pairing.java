package org.notchwork.engine.codegen.strip;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.engine.codegen.strip.LaneStep.Kind;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Instruction.Invoke;
import org.notchwork.lang.orchestra.Trait;

/** Lets a call wait for the next of its form, as a stereo phaser's left side for its right. */
final class Pairing {
  private final Body body;
  private final List<LaneStep> steps;

  private Pairing(Body body, List<LaneStep> steps) {
    this.body = body;
    this.steps = steps;
  }

  /** The steps must not share lanes yet. */
  static void reorder(Body body, List<LaneStep> steps) {
    Pairing pairing = new Pairing(body, steps);
    for (int i = 0; i < steps.size(); i++) {
      boolean single =
          steps.get(i).kind() == Kind.CALL
              && (i == 0 || steps.get(i - 1).kind() != Kind.PAIRED_CALL);
      if (single && pairing.worksInPairs(steps.get(i)) && pairing.postpone(i)) {
        i--; // another step has taken its place
      }
    }
  }

  private boolean worksInPairs(LaneStep call) {
    Invoke invoke = invokeOf(call);
    return invoke.opcode().has(Trait.WORKS_IN_PAIRS, invoke.inputs());
  }

  /** Moves a call down to a partner, if it meets one before anything that has to follow it. */
  private boolean postpone(int first) {
    LaneStep call = steps.get(first);
    List<LaneStep> keeps = new ArrayList<>();
    for (int i = first + 1; i < steps.size(); i++) {
      LaneStep step = steps.get(i);
      if (step.kind() == Kind.KEEP && step.needs(call)) {
        keeps.add(step);
      } else if (step.needs(call) || keepsArgumentOf(step, call)) {
        return false;
      } else if (step.kind() == Kind.CALL && invokeOf(step).opcode() == invokeOf(call).opcode()) {
        steps.addAll(i + 1, keeps);
        steps.add(
            i, new LaneStep(Kind.PAIRED_CALL, call.subject(), false, call.reads(), call.writes()));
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

  /** A call passes its arguments through their variables, which would undo such a step. */
  private boolean keepsArgumentOf(LaneStep step, LaneStep call) {
    Invoke invoke = invokeOf(call);
    return step.kind() == Kind.KEEP
        && (invoke.inputs().contains(step.subject()) || invoke.outputs().contains(step.subject()));
  }

  private Invoke invokeOf(LaneStep call) {
    return (Invoke) body.instructions().get((Integer) call.subject());
  }
}
