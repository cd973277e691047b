package org.notchwork.engine.plan;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.lang.orchestra.Instruction;

/** Some instructions of a body, for which code is generated that performs one period. */
public final class Excerpt {
  /** Why instructions are taken period by period. Their class is named for it, as profiles show. */
  public enum Reason {
    LEAD,
    BRANCH,
    FEEDBACK,
    ARRAY_OR_STRING,
    SHARED_STATE
  }

  private final Reason reason;
  private final List<Instruction> instructions = new ArrayList<>();
  private final List<Integer> indices = new ArrayList<>();

  Excerpt(Reason reason) {
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }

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
