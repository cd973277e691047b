package org.notchwork.engine.codegen;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Type;

/**
 * A run of a body's instructions that becomes one class.
 *
 * <p>HotSpot never compiles a method of more than 8000 bytes, so a long body is cut into several.
 */
final class Stretch {
  private static final int BYTE_BUDGET = 4000;

  private final int first;
  private final @Nullable List<Integer> indices;
  final List<Instruction> instructions;

  /** Labels at which another stretch, or a reinit, enters this one. */
  final Set<Integer> entries = new TreeSet<>();

  private Stretch(List<Instruction> all, @Nullable List<Integer> indices, int first, int end) {
    this.first = first;
    this.indices = indices;
    instructions = all.subList(first, end);
  }

  /** Where one of its instructions stands in the body. */
  int indexOf(int place) {
    return indices == null ? first + place : indices.get(first + place);
  }

  /** The indices are null for a whole body. */
  static List<Stretch> cut(List<Instruction> body, @Nullable List<Integer> indices) {
    List<Stretch> stretches = new ArrayList<>();
    int first = 0;
    int bytes = 0;
    for (int i = 0; i < body.size(); i++) {
      bytes += mostBytes(body.get(i));
      if (bytes > BYTE_BUDGET) {
        stretches.add(new Stretch(body, indices, first, i + 1));
        first = i + 1;
        bytes = 0;
      }
    }
    stretches.add(new Stretch(body, indices, first, body.size()));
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
}
