package org.notchwork.engine.codegen.strip;

import static org.notchwork.engine.codegen.strip.LaneStep.NO_LANE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.notchwork.engine.codegen.strip.LaneStep.Kind;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Operator;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;

/** Turns a performance pass into steps. Each result is a new value, so no step works in place. */
final class Planner {
  private final Body body;
  private final List<Variable> sends;
  private final List<Variable> returns;
  private final int ksmps;
  private final List<LaneStep> steps = new ArrayList<>();
  private final Map<Variable, Integer> latest = new HashMap<>();
  private final Map<Integer, Integer> held = new HashMap<>();

  /** The variables that have been read before this pass wrote them. */
  private final Set<Variable> steady = new HashSet<>();

  /** Where each variable's last write so far is kept. */
  private final Map<Variable, Integer> keeps = new HashMap<>();

  private final Set<Integer> outdatedKeeps = new HashSet<>();
  private final Set<Integer> zeros = new HashSet<>();
  private int values;
  private boolean possible = true;

  Planner(Body body, List<Variable> sends, List<Variable> returns, int ksmps) {
    this.body = body;
    this.sends = sends;
    this.returns = returns;
    this.ksmps = ksmps;
  }

  /** Returns whether the body can be performed in strips. */
  boolean plan() {
    for (Variable signal : returns) {
      latest.put(signal, add(Kind.TAKE_RETURN, signal, true));
    }
    for (int i = 0; i < body.inputs().size(); i++) {
      Variable input = body.inputs().get(i);
      if (hasLane(input)) {
        write(input, add(Kind.XIN, i, input.type() == Type.AUDIO));
      }
    }
    for (int i = 0; i < body.instructions().size() && possible; i++) {
      Instruction instruction = body.instructions().get(i);
      if (instruction.passes() == Passes.INIT || instruction instanceof Instruction.Label) {
        continue;
      }
      if (instruction instanceof Instruction.Assign assign) {
        assign(assign.target(), assign.value());
      } else if (instruction instanceof Instruction.Invoke invoke) {
        if (invoke.opcode().has(Trait.ZEROES_ITS_INPUTS, invoke.inputs())) {
          for (Value input : invoke.inputs()) {
            assign((Variable) input, new Value.Constant(0));
          }
        } else {
          call(invoke, i);
        }
      } else {
        possible = false;
      }
    }
    for (int i = 0; i < body.outputs().size(); i++) {
      Value output = body.outputs().get(i);
      if (output.type() != Type.INIT_ARRAY) {
        boolean audio = output.type() == Type.AUDIO;
        addLast(Kind.XOUT, i, audio, laneOf(output, audio));
      }
    }
    for (Variable signal : returns) {
      possible &= zeros.contains(latest.get(signal)); // or else the next period reads it
    }
    return possible;
  }

  List<LaneStep> steps() {
    List<LaneStep> needed = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      if (!outdatedKeeps.contains(i)) {
        needed.add(steps.get(i));
      }
    }
    return needed;
  }

  int values() {
    return values;
  }

  /** For what is written: an i-rate result stays as the init pass left it. */
  private boolean hasLane(Variable variable) {
    boolean lane = variable.type() == Type.CONTROL || variable.type() == Type.AUDIO;
    possible &= lane || variable.type() == Type.INIT || variable.type() == Type.INIT_ARRAY;
    return lane;
  }

  private void assign(Variable target, Value value) {
    boolean audio = target.type() == Type.AUDIO;
    int result = laneOf(audio && ksmps > 1 ? value.withoutDivisions() : value, audio);
    if (sends.contains(target)) {
      addLast(Kind.WRITE_SEND, target, true, result);
    } else {
      possible &= hasLane(target);
      write(target, result);
    }
  }

  private void call(Instruction.Invoke invoke, int index) {
    int[] reads = new int[invoke.inputs().size()];
    for (int i = 0; i < reads.length; i++) {
      reads[i] = presentValueOf(invoke.inputs().get(i));
    }
    int[] writes = new int[invoke.outputs().size()];
    for (int i = 0; i < writes.length; i++) {
      writes[i] = hasLane(invoke.outputs().get(i)) ? values++ : NO_LANE;
    }
    steps.add(new LaneStep(Kind.CALL, index, false, reads, writes));
    for (int i = 0; i < writes.length; i++) {
      if (writes[i] != NO_LANE) {
        write(invoke.outputs().get(i), writes[i]);
      }
    }
  }

  private void write(Variable variable, int value) {
    possible &=
        (variable.home() == Variable.Home.LOCAL || returns.contains(variable))
            && !steady.contains(variable);
    latest.put(variable, value);
    Integer earlier = keeps.put(variable, steps.size());
    if (earlier != null) {
      outdatedKeeps.add(earlier);
    }
    addLast(Kind.KEEP, variable, variable.type() == Type.AUDIO, value);
  }

  private int presentValueOf(Value leaf) {
    Integer value = leaf instanceof Variable variable ? latest.get(variable) : null;
    if (value != null) {
      return value;
    }
    if (leaf instanceof Variable variable) {
      steady.add(variable);
    }
    possible &= leaf.type() != Type.AUDIO && !(leaf instanceof Value.NoteState);
    return NO_LANE;
  }

  private int laneOf(Value value, boolean audio) {
    possible &= value.type().isNumeric();
    if (!(value instanceof Value.Binary || value instanceof Value.Apply)) {
      return laneOfLeaf(value, audio);
    }
    boolean own = value.type() == Type.AUDIO;
    int result;
    if (value instanceof Value.Binary binary) {
      possible &= binary.operator() != Operator.POWER || neverZeroToTheZero(binary);
      result = combine(binary, own);
    } else {
      Value.Apply apply = (Value.Apply) value;
      possible &= !apply.function().has(Trait.MAY_FAIL, List.of(apply.argument()));
      result = add(Kind.APPLY, apply.function(), own, laneOf(apply.argument(), own));
    }
    return audio && !own ? hold(result) : result;
  }

  private int combine(Value.Binary binary, boolean audio) {
    Operator operator = binary.operator();
    if (operator == Operator.ADD || operator == Operator.MULTIPLY) {
      Kind kind = operator == Operator.ADD ? Kind.OFFSET : Kind.SCALE;
      if (isSteady(binary.right())) {
        return add(kind, binary.right(), audio, laneOf(binary.left(), audio));
      }
      if (isSteady(binary.left())) {
        return add(kind, binary.left(), audio, laneOf(binary.right(), audio));
      }
    }
    int left = laneOf(binary.left(), audio);
    return add(Kind.COMBINE, operator, audio, left, laneOf(binary.right(), audio));
  }

  private boolean isSteady(Value value) {
    return (value instanceof Value.Constant || value instanceof Variable)
        && value.type().isScalar()
        && presentValueOf(value) == NO_LANE;
  }

  private int laneOfLeaf(Value leaf, boolean audio) {
    if (leaf instanceof Variable signal && sends.contains(signal)) {
      return add(Kind.READ_SEND, leaf, true);
    }
    int value = presentValueOf(leaf);
    if (value == NO_LANE) {
      int spread = add(Kind.SPREAD, leaf, audio);
      if (leaf instanceof Value.Constant constant && Double.compare(constant.value(), 0) == 0) {
        zeros.add(spread);
      }
      return spread;
    }
    return audio && leaf.type() != Type.AUDIO ? hold(value) : value;
  }

  /** That is an error, which must end the note in its own period. */
  private static boolean neverZeroToTheZero(Value.Binary power) {
    return (power.left() instanceof Value.Constant base && base.value() != 0)
        || (power.right() instanceof Value.Constant exponent && exponent.value() != 0);
  }

  private int hold(int value) {
    Integer samples = held.get(value);
    if (samples == null) {
      samples = ksmps == 1 ? value : add(Kind.HOLD, value, true, value);
      held.put(value, samples);
    }
    return samples;
  }

  private int add(Kind kind, Object subject, boolean audio, int... reads) {
    steps.add(new LaneStep(kind, subject, audio, reads, new int[] {values}));
    return values++;
  }

  /** A step from which no lane follows. */
  private void addLast(Kind kind, Object subject, boolean audio, int read) {
    steps.add(new LaneStep(kind, subject, audio, new int[] {read}, new int[0]));
  }
}
