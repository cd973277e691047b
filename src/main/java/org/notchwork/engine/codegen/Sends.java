package org.notchwork.engine.codegen;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;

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

  /** The other global signals that its performance pass touches, as a reverb reads its input. */
  static List<Variable> returnsIn(Body body, List<Variable> sends) {
    Set<Variable> touched = new LinkedHashSet<>();
    for (Instruction instruction : body.instructions()) {
      for (Variable variable : Stretch.variablesOf(instruction)) {
        if (instruction.passes() != Passes.INIT
            && isGlobalSignal(variable)
            && !sends.contains(variable)) {
          touched.add(variable);
        }
      }
    }
    return List.copyOf(touched);
  }

  private static boolean isGlobalSignal(Variable variable) {
    return variable.home() == Variable.Home.GLOBAL && variable.type() == Type.AUDIO;
  }

  private static boolean adds(Instruction.Assign assign) {
    return isGlobalSignal(assign.target()) && isTermOf(assign.value(), assign.target());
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
