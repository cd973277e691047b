package org.notchwork.engine.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Lanes;
import org.notchwork.engine.instance.Usage;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Instruction.Assign;
import org.notchwork.lang.orchestra.Instruction.Invoke;
import org.notchwork.lang.orchestra.Operator;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;

/** Turns statements into steps. Each result is a new value, so no step works in place. */
final class Planner {
  private static final int NO_LANE = LaneStep.NO_LANE;
  private static final int[] NONE = {};

  private final Body body;
  private final int ksmps;
  private final List<LaneStep> steps = new ArrayList<>();

  /** The value of each variable that is not steady. */
  private final Map<Variable, Integer> latest = new HashMap<>();

  /** The variables that have been given a steady value. */
  private final Set<Variable> evaluated = new HashSet<>();

  private final Map<Integer, Integer> held = new HashMap<>();

  /** The step that keeps each variable's last write so far. */
  private final Map<Variable, LaneStep> keeps = new HashMap<>();

  private final Excerpt lead = new Excerpt(Excerpt.Reason.LEAD);
  private final List<Variable> recorded = new ArrayList<>();
  private final Usage restUsage = new Usage();
  private int values;
  private int at;

  // The instructions that run in strips, and those that go period by period after all.
  private int inStrips;
  private int inLoops;

  Planner(Body body, int ksmps) {
    this.body = body;
    this.ksmps = ksmps;
  }

  /** Null if so little is left for strips that the body's own code is better. */
  @Nullable StripPlan plan(List<Statement> statements) {
    for (int i = 0; i < body.inputs().size(); i++) {
      Variable input = body.inputs().get(i);
      if (input.type() == Type.CONTROL || input.type() == Type.AUDIO) {
        write(input, add(LaneStep.Kind.XIN, i, input.type() == Type.AUDIO));
      }
    }
    Set<Variable> usedByRest = new HashSet<>();
    for (Statement statement : statements) {
      if (!statement.leads) {
        usedByRest.addAll(statement.effects.read);
        usedByRest.addAll(statement.effects.written);
        restUsage.add(statement.effects.usage);
      }
    }
    for (Statement statement : statements) {
      at = statement.last();
      if (statement.leads) {
        lead(statement, usedByRest);
      } else {
        follow(statement);
      }
    }
    at = body.instructions().size() - 1;
    if (!sendOutputs() || (lead.instructions().isEmpty() && inLoops > 2 * inStrips)) {
      return null;
    }
    Pairing.reorder(steps);
    StripPlan plan = new StripPlan(steps, values, lead, recorded, restUsage);
    return plan.lanes() > Lanes.MOST ? null : plan;
  }

  private boolean sendOutputs() {
    for (int i = 0; i < body.outputs().size(); i++) {
      Value output = body.outputs().get(i);
      boolean audio = output.type() == Type.AUDIO;
      if (audio && valueOf(output) == NO_LANE) {
        return false;
      } else if (output.type().isNumeric()) {
        int[] reads = {laneOf(output, audio)};
        steps.add(new LaneStep(LaneStep.Kind.XOUT, i, at, audio, reads, NONE));
      }
    }
    return true;
  }

  private void lead(Statement statement, Set<Variable> usedByRest) {
    copy(statement, lead);
    for (Variable variable : statement.effects.written) {
      if (variable.type().isNumeric() && usedByRest.contains(variable)) {
        // The lead may write the variable again before the period is recorded.
        Variable copy = new Variable("#led", variable.type(), Variable.Home.LOCAL);
        lead.add(new Assign(0, Passes.PERFORMANCE, copy, variable, false), at);
        write(variable, add(LaneStep.Kind.REPLAY, recorded.size(), copy.type() == Type.AUDIO));
        recorded.add(copy);
      }
    }
  }

  private void copy(Statement statement, Excerpt excerpt) {
    for (int index : statement.instructions) {
      excerpt.add(body.instructions().get(index), index);
    }
  }

  private void follow(Statement statement) {
    Instruction only = body.instructions().get(statement.first());
    boolean single = statement.instructions.size() == 1;
    boolean hasLanes = !statement.carries;
    for (Variable variable : statement.effects.read) {
      hasLanes &= variable.type() != Type.AUDIO || latest.containsKey(variable);
      boolean changes =
          statement.effects.written.contains(variable) && !(single && only instanceof Assign);
      if (changes && evaluated.contains(variable) && !latest.containsKey(variable)) {
        latest.put(variable, add(LaneStep.Kind.SPREAD, variable, false)); // anew for each period
      }
    }
    if (single && only instanceof Invoke invoke && !changesInputs(statement, invoke)) {
      call(invoke, statement, hasLanes);
    } else if (single
        && hasLanes
        && only instanceof Assign assign
        && assign.target().type().isNumeric()) {
      assign(assign);
    } else {
      loop(statement);
    }
  }

  private static boolean changesInputs(Statement statement, Invoke invoke) {
    return !invoke.outputs().containsAll(statement.effects.written);
  }

  private void assign(Assign assign) {
    inStrips++;
    Variable target = assign.target();
    boolean audio = target.type() == Type.AUDIO;
    if (!audio && isSteady(assign.value())) {
      steps.add(new LaneStep(LaneStep.Kind.EVALUATE, assign, at, false, NONE, NONE));
      latest.remove(target);
      evaluated.add(target);
      dropKeep(target);
    } else {
      Value value = assign.value();
      write(target, laneOf(audio && ksmps > 1 ? value.withoutDivisions() : value, audio));
    }
  }

  /** An output that the opcode may leave as it is has its earlier value after the inputs. */
  private void call(Invoke invoke, Statement statement, boolean hasLanes) {
    inStrips++;
    int inputs = invoke.inputs().size();
    int[] reads = new int[inputs + invoke.outputs().size()];
    for (int i = 0; i < reads.length; i++) {
      Value argument = i < inputs ? invoke.inputs().get(i) : invoke.outputs().get(i - inputs);
      boolean isRead = argument instanceof Variable named && statement.effects.read.contains(named);
      reads[i] =
          isRead && (i < inputs || !invoke.inputs().contains(argument))
              ? valueOf(argument)
              : NO_LANE;
    }
    int[] writes = new int[invoke.outputs().size()];
    for (int i = 0; i < writes.length; i++) {
      Type type = invoke.outputs().get(i).type();
      writes[i] = type == Type.CONTROL || type == Type.AUDIO ? values++ : NO_LANE;
    }
    steps.add(new LaneStep(LaneStep.Kind.CALL, invoke, at, hasLanes, reads, writes));
    for (int i = 0; i < writes.length; i++) {
      if (writes[i] != NO_LANE) {
        write(invoke.outputs().get(i), writes[i]);
      }
    }
  }

  private void loop(Statement statement) {
    LaneStep.Loop loop =
        new LaneStep.Loop(new Excerpt(statement.reason), new ArrayList<>(), new ArrayList<>());
    copy(statement, loop.code());
    for (Instruction instruction : loop.code().instructions()) {
      boolean works = instruction instanceof Assign || instruction instanceof Invoke;
      inLoops += works && instruction.passes() != Passes.INIT ? 1 : 0;
    }
    for (Variable variable : statement.effects.read) {
      if (latest.containsKey(variable)) {
        loop.inputs().add(variable);
      }
    }
    for (Variable variable : statement.effects.written) {
      if (variable.type().isNumeric()) {
        loop.outputs().add(variable);
      }
    }
    int[] reads = new int[loop.inputs().size()];
    for (int i = 0; i < reads.length; i++) {
      reads[i] = valueOf(loop.inputs().get(i));
    }
    int[] writes = new int[loop.outputs().size()];
    for (int i = 0; i < writes.length; i++) {
      writes[i] = values++;
      latest.put(loop.outputs().get(i), writes[i]);
      dropKeep(loop.outputs().get(i));
    }
    steps.add(new LaneStep(LaneStep.Kind.LOOP, loop, statement.first(), false, reads, writes));
  }

  private void write(Variable variable, int value) {
    latest.put(variable, value);
    dropKeep(variable);
    boolean audio = variable.type() == Type.AUDIO;
    LaneStep keep = new LaneStep(LaneStep.Kind.KEEP, variable, at, audio, new int[] {value}, NONE);
    keeps.put(variable, keep);
    steps.add(keep);
  }

  private void dropKeep(Variable variable) {
    LaneStep outdated = keeps.remove(variable);
    for (int i = steps.size() - 1; outdated != null && i >= 0; i--) {
      if (steps.get(i) == outdated) {
        steps.remove(i);
        return;
      }
    }
  }

  private int valueOf(Value leaf) {
    return leaf instanceof Variable variable ? latest.getOrDefault(variable, NO_LANE) : NO_LANE;
  }

  private boolean isSteady(Value value) {
    for (Variable variable : Effects.variablesOf(value)) {
      if (latest.containsKey(variable)) {
        return false;
      }
    }
    return true;
  }

  private int laneOf(Value value, boolean audio) {
    if (isSteady(value)) {
      return add(LaneStep.Kind.SPREAD, value, audio);
    }
    boolean own = value.type() == Type.AUDIO;
    int result;
    if (value instanceof Value.Binary binary) {
      result = combine(binary, own);
    } else if (value instanceof Value.Apply apply) {
      result = add(LaneStep.Kind.APPLY, apply.function(), own, laneOf(apply.argument(), own));
    } else {
      result = valueOf(value);
    }
    return audio && !own ? hold(result) : result;
  }

  private int combine(Value.Binary binary, boolean audio) {
    Operator operator = binary.operator();
    if (operator == Operator.ADD || operator == Operator.MULTIPLY) {
      LaneStep.Kind kind = operator == Operator.ADD ? LaneStep.Kind.OFFSET : LaneStep.Kind.SCALE;
      if (isSteady(binary.right())) {
        return add(kind, binary.right(), audio, laneOf(binary.left(), audio));
      }
      if (isSteady(binary.left())) {
        return add(kind, binary.left(), audio, laneOf(binary.right(), audio));
      }
    }
    int left = laneOf(binary.left(), audio);
    return add(LaneStep.Kind.COMBINE, operator, audio, left, laneOf(binary.right(), audio));
  }

  private int hold(int value) {
    Integer samples = held.get(value);
    if (samples == null) {
      samples = ksmps == 1 ? value : add(LaneStep.Kind.HOLD, value, true, value);
      held.put(value, samples);
    }
    return samples;
  }

  private int add(LaneStep.Kind kind, Object subject, boolean audio, int... reads) {
    steps.add(new LaneStep(kind, subject, at, audio, reads, new int[] {values}));
    return values++;
  }
}
