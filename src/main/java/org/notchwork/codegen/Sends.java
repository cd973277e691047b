package org.notchwork.codegen;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.notchwork.orchestra.Body;
import org.notchwork.orchestra.Instruction;
import org.notchwork.orchestra.Type;
import org.notchwork.orchestra.Value;
import org.notchwork.orchestra.Value.Variable;

/** Finds the global signals that a body never reads but to add to them, as to a reverb's input. */
final class Sends {
  private Sends() {}

  static List<Variable> in(Body body) {
    Set<Variable> added = new LinkedHashSet<>();
    Set<Variable> otherwiseUsed = new HashSet<>();
    for (Instruction instruction : body.instructions()) {
      List<Variable> used = Stretch.variablesOf(instruction);
      if (instruction instanceof Instruction.Assign assign && adds(assign)) {
        added.add(assign.target());
        used.remove(assign.target()); // as the target
        used.remove(assign.target()); // as the term
      }
      otherwiseUsed.addAll(used);
    }
    added.removeAll(otherwiseUsed);
    return List.copyOf(added);
  }

  private static boolean adds(Instruction.Assign assign) {
    Variable target = assign.target();
    return target.home() == Variable.Home.GLOBAL
        && target.type() == Type.AUDIO
        && isTermOf(assign.value(), target);
  }

  private static boolean isTermOf(Value sum, Variable signal) {
    if (!(sum instanceof Value.Binary binary)) {
      return sum == signal;
    }
    return switch (binary.operator()) {
      case ADD -> isTermOf(binary.left(), signal) || isTermOf(binary.right(), signal);
      case SUBTRACT -> isTermOf(binary.left(), signal);
      default -> false;
    };
  }
}
