package org.notchwork.lang.orchestra;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Value.Variable;

/**
 * One step of a body. Both passes walk the same list and skip what is not theirs. Each {@code at}
 * is an offset into the program's text.
 */
public sealed interface Instruction {
  Passes passes();

  /** A place to jump to. */
  record Label(int id) implements Instruction {
    @Override
    public Passes passes() {
      return Passes.BOTH;
    }
  }

  /**
   * Stores a number, signal or string.
   *
   * @param keepsEdges whether samples outside a sample-accurate note stay instead of becoming 0
   */
  record Assign(int at, Passes passes, Variable target, Value value, boolean keepsEdges)
      implements Instruction {}

  /**
   * Calls an opcode. Every input is a variable, a constant or a literal.
   *
   * @param given how many inputs were written; the others are defaults
   */
  record Invoke(
      int at, String name, Overload opcode, List<Variable> outputs, List<Value> inputs, int given)
      implements Instruction {
    @Override
    public Passes passes() {
      return opcode.performs() ? Passes.BOTH : Passes.INIT;
    }

    /** Whether it is built in, its one output is k-rate, and no input is a-rate. */
    public boolean stepsByPeriods() {
      for (Value input : inputs) {
        if (input.type() == Type.AUDIO || input.type() == Type.AUDIO_ARRAY) {
          return false;
        }
      }
      return outputs.size() == 1
          && outputs.get(0).type() == Type.CONTROL
          && !(opcode instanceof UserOpcode)
          && !opcode.has(Trait.CALLS_HOST, inputs);
    }
  }

  /** Jumps if there is no condition, or if it is not 0. */
  record Jump(int at, Passes passes, @Nullable Value condition, int label) implements Instruction {}

  /** Runs the init pass from a label, in the middle of a performance pass. */
  record Reinit(int label) implements Instruction {
    @Override
    public Passes passes() {
      return Passes.PERFORMANCE;
    }
  }

  /** Steps of the init pass that take no arguments. */
  enum Marker implements Instruction {
    /** Ends the pass if it is a reinit. */
    END_OF_REINIT,
    /** Copies a user-defined opcode's inputs from its caller. */
    RECEIVE,
    /** Copies a user-defined opcode's outputs to its caller. */
    SEND;

    @Override
    public Passes passes() {
      return Passes.INIT;
    }
  }
}
