package org.notchwork.engine.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Instruction.Assign;
import org.notchwork.lang.orchestra.Instruction.Invoke;
import org.notchwork.lang.orchestra.Instruction.Jump;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;

/**
 * The jumps of a body's performance pass. Those that go forward on an i-rate condition go the same
 * way throughout a note. Every other lies in a region: a run of instructions that no jump enters or
 * leaves, and which is taken period by period, as one statement.
 */
final class Regions {
  private final List<Instruction> instructions;
  private final int[] placeOfLabel;
  private final BitSet reinitialised = new BitSet();
  private final BitSet skippable = new BitSet();

  /** The instructions that are in one region with the next. */
  private final BitSet joined = new BitSet();

  Regions(Body body) {
    instructions = body.instructions();
    placeOfLabel = new int[body.labelCount()];
    for (int i = 0; i < instructions.size(); i++) {
      if (instructions.get(i) instanceof Instruction.Label label) {
        placeOfLabel[label.id()] = i;
      }
    }
    Set<Variable> unsteady = new HashSet<>();
    List<Integer> jumps = new ArrayList<>();
    for (int i = 0; i < instructions.size(); i++) {
      if (instructions.get(i) instanceof Instruction.Reinit reinit) {
        markReinit(i, placeOfLabel[reinit.label()], unsteady);
      } else if (targetOf(i) >= 0) {
        jumps.add(i);
        skippable.set(Math.min(i, targetOf(i)), Math.max(i, targetOf(i)));
      }
    }
    for (int jump : jumps) {
      if (targetOf(jump) < jump || !isSteady((Jump) instructions.get(jump), unsteady)) {
        join(jump, targetOf(jump));
      }
    }
    for (boolean grown = true; grown; ) {
      grown = false;
      for (int jump : jumps) {
        grown |= (isInside(jump) || isInside(targetOf(jump))) && join(jump, targetOf(jump));
      }
    }
  }

  /** Where an instruction of the performance pass may jump to; -1 for any other. */
  int targetOf(int index) {
    return instructions.get(index) instanceof Jump jump && jump.passes() != Passes.INIT
        ? placeOfLabel[jump.label()]
        : -1;
  }

  private void markReinit(int at, int label, Set<Variable> unsteady) {
    int first = label;
    int last = label;
    boolean ended = false;
    for (int i = label; i < instructions.size() && (i <= last || !ended); i++) {
      last = Math.max(last, i);
      ended = instructions.get(i) == Instruction.Marker.END_OF_REINIT;
      if (instructions.get(i) instanceof Jump jump && jump.passes() != Passes.PERFORMANCE) {
        int target = placeOfLabel[jump.label()];
        last = Math.max(last, target);
        if (target < first) {
          first = 0;
          last = instructions.size() - 1;
        }
      }
    }
    reinitialised.set(first, last + 1);
    join(Math.min(first, at), Math.max(last, at));
    for (Instruction instruction : instructions.subList(first, last + 1)) {
      if (instruction instanceof Assign assign) {
        unsteady.add(assign.target());
      } else if (instruction instanceof Invoke invoke) {
        unsteady.addAll(invoke.outputs());
      }
    }
  }

  private static boolean isSteady(Jump jump, Set<Variable> unsteady) {
    for (Variable variable : Effects.variablesOf(jump.condition())) {
      if (variable.type() != Type.INIT
          || variable.home() == Variable.Home.GLOBAL
          || unsteady.contains(variable)) {
        return false;
      }
    }
    return !Value.mayFail(jump.condition());
  }

  /** Returns whether that changes anything. */
  private boolean join(int one, int other) {
    int first = Math.min(one, other);
    int last = Math.max(one, other);
    boolean grows = joined.nextClearBit(first) < last;
    joined.set(first, last);
    return grows;
  }

  private boolean isInside(int index) {
    return joined.get(index) || (index > 0 && joined.get(index - 1));
  }

  /** The last instruction of the region that starts at one, which is itself if none does. */
  int endOf(int first) {
    return joined.nextClearBit(first);
  }

  boolean isReinitialised(int index) {
    return reinitialised.get(index);
  }

  /** Whether some periods of a note may come to an instruction, and others not. */
  boolean mayBeSkipped(int index) {
    return skippable.get(index) && isInside(index);
  }

  /** The jumps outside regions that a note takes. */
  BitSet way(ToDoubleFunction<Value> values) {
    BitSet taken = new BitSet();
    for (int i = skippable.nextSetBit(0); i >= 0; i = skippable.nextSetBit(endOf(i) + 1)) {
      if (!isInside(i) && targetOf(i) >= 0) {
        Value condition = ((Jump) instructions.get(i)).condition();
        if (condition == null || values.applyAsDouble(condition) != 0) {
          taken.set(i);
          i = targetOf(i);
        }
      }
    }
    return taken;
  }
}
