package org.notchwork.engine.codegen;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Instruction.Jump;
import org.notchwork.lang.orchestra.Passes;

/** Some instructions, cut into stretches, with the jumps from one stretch to another. */
final class Listing {
  final List<Stretch> stretches;
  final int[] stretchOfLabel;

  /** Whether it is a whole body, with an init pass, and not an excerpt of the performance pass. */
  final boolean whole;

  Listing(List<Instruction> instructions, @Nullable List<Integer> indices, int labels) {
    whole = indices == null;
    stretches = Stretch.cut(instructions, indices);
    stretchOfLabel = new int[labels];
    for (int i = 0; i < stretches.size(); i++) {
      for (Instruction instruction : stretches.get(i).instructions) {
        if (instruction instanceof Instruction.Label label) {
          stretchOfLabel[label.id()] = i;
        }
      }
    }
    for (Stretch stretch : stretches) {
      markEntries(stretch);
    }
  }

  private void markEntries(Stretch from) {
    for (Instruction instruction : from.instructions) {
      if (instruction instanceof Instruction.Reinit reinit && whole) {
        holderOf(reinit.label()).entries.add(reinit.label());
      } else if (instruction instanceof Jump jump
          && (whole || jump.passes() != Passes.INIT)
          && holderOf(jump.label()) != from) {
        holderOf(jump.label()).entries.add(jump.label());
      }
    }
  }

  private Stretch holderOf(int label) {
    return stretches.get(stretchOfLabel[label]);
  }
}
