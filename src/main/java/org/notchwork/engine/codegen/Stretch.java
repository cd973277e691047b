package org.notchwork.engine.codegen;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;

/**
 * A run of a body's instructions that becomes one class.
 *
 * <p>HotSpot never compiles a method of more than 8000 bytes, so a long body is cut into several.
 */
final class Stretch {
  private static final int BYTE_BUDGET = 4000;

  final int first;
  final List<Instruction> instructions;

  /** Labels at which another stretch, or a reinit, enters this one. */
  final Set<Integer> entries = new TreeSet<>();

  private Stretch(int first, List<Instruction> instructions) {
    this.first = first;
    this.instructions = instructions;
  }

  static List<Stretch> cut(List<Instruction> body) {
    List<Stretch> stretches = new ArrayList<>();
    int first = 0;
    int bytes = 0;
    for (int i = 0; i < body.size(); i++) {
      bytes += mostBytes(body.get(i));
      if (bytes > BYTE_BUDGET) {
        stretches.add(new Stretch(first, body.subList(first, i + 1)));
        first = i + 1;
        bytes = 0;
      }
    }
    stretches.add(new Stretch(first, body.subList(first, body.size())));
    return stretches;
  }

  private static int mostBytes(Instruction instruction) {
    if (instruction instanceof Instruction.Assign assign) {
      return (assign.target().type() == Type.AUDIO ? 60 : 20) + 12 * assign.value().size();
    }
    if (instruction instanceof Instruction.Invoke invoke) {
      return 24 + 16 * invoke.outputs().size();
    }
    return instruction instanceof Instruction.Jump jump && jump.condition() != null
        ? 36 + 12 * jump.condition().size()
        : 16;
  }

  /** Every variable that an instruction reads or writes. */
  static List<Variable> variablesOf(Instruction instruction) {
    List<Variable> found = new ArrayList<>();
    if (instruction instanceof Instruction.Assign assign) {
      found.add(assign.target());
      collect(assign.value(), found);
    } else if (instruction instanceof Instruction.Jump jump) {
      collect(jump.condition(), found);
    } else if (instruction instanceof Instruction.Invoke invoke) {
      found.addAll(invoke.outputs());
      for (Value input : invoke.inputs()) {
        collect(input, found);
      }
    }
    return found;
  }

  private static void collect(@Nullable Value value, List<Variable> found) {
    if (value instanceof Variable variable) {
      found.add(variable);
    } else if (value instanceof Value.Binary binary) {
      collect(binary.left(), found);
      collect(binary.right(), found);
    } else if (value instanceof Value.Apply apply) {
      collect(apply.argument(), found);
    }
  }
}
