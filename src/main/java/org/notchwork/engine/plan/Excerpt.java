package org.notchwork.engine.plan;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.lang.orchestra.Instruction;

/** Some instructions of a body, for which code is generated that performs one period. */
public final class Excerpt {
  private final List<Instruction> instructions = new ArrayList<>();
  private final List<Integer> indices = new ArrayList<>();

  void add(Instruction instruction, int index) {
    instructions.add(instruction);
    indices.add(index);
  }

  public List<Instruction> instructions() {
    return instructions;
  }

  /** Where each of them stands in the body. */
  public List<Integer> indices() {
    return indices;
  }
}
