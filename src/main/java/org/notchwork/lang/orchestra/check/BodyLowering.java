package org.notchwork.lang.orchestra.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Keywords;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Signature;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.UserOpcode;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;
import org.notchwork.lang.orchestra.parse.Csound7;
import org.notchwork.lang.orchestra.parse.Place;
import org.notchwork.lang.orchestra.parse.Syntax;
import org.notchwork.lang.orchestra.parse.Syntax.Expression;
import org.notchwork.lang.orchestra.parse.Syntax.Statement;
import org.notchwork.lang.source.Refusal;

/** Checks the statements of one body and turns them into instructions. */
final class BodyLowering {
  private final Place place;
  private final Problems problems;
  private final @Nullable UserOpcode owner;
  private final Overloads overloads;
  private final Scope scope;
  private final Emitter code;
  private final ExpressionLowering expressions;
  private final JumpLowering jumps;
  private @Nullable List<Variable> received;
  private @Nullable List<Value> sent;

  BodyLowering(
      Place place,
      Problems problems,
      Overloads overloads,
      Map<String, Variable> globals,
      @Nullable UserOpcode owner) {
    this.place = place;
    this.problems = problems;
    this.owner = owner;
    this.overloads = overloads;
    this.scope = new Scope(place, globals, overloads);
    this.code = new Emitter(place);
    this.expressions = new ExpressionLowering(place, overloads, scope, code, this::exchange);
    this.jumps = new JumpLowering(place, code, expressions);
  }

  /** A wrong statement is noted and skipped, so that one run reports them all. */
  void add(List<Statement> statements) {
    for (Statement statement : statements) {
      try {
        lower(statement);
      } catch (Refusal refusal) {
        problems.add(refusal);
      }
    }
  }

  Body finish(int at) {
    if (owner != null && problems.isEmpty()) {
      if (received == null && owner.signature().inputs().size() > 1) {
        throw place.error(at, "this opcode has inputs but no 'xin'");
      }
      if (sent == null && !owner.signature().outputs().isEmpty()) {
        throw place.error(at, "this opcode has outputs but no 'xout'");
      }
      code.dropJumpsToTop();
    }
    return code.finish(
        scope.highestPField(),
        received == null ? List.of() : received,
        sent == null ? List.of() : sent);
  }

  private void lower(Statement statement) {
    if (statement instanceof Syntax.Assignment assignment) {
      assignment(assignment);
    } else if (statement instanceof Syntax.Command command) {
      command(command);
    } else if (statement instanceof Syntax.Label label) {
      code.place(label);
    } else if (statement instanceof Syntax.Goto jump) {
      jumps.lower(jump);
    } else if (statement instanceof Syntax.If conditional) {
      conditional(conditional);
    } else {
      loop((Syntax.Loop) statement);
    }
  }

  private void assignment(Syntax.Assignment assignment) {
    int at = assignment.at();

    Variable target = output(assignment.target(), false);
    int mark = code.mark();
    // Quirk: a string on its way to an element is copied, and a string's copy is made only at init.
    boolean copied = assignment.target() instanceof Syntax.Element && target.type() == Type.STRING;
    Value value = expressions.value(assignment.value(), copied ? null : target);
    if (value != target || code.mark() == mark) {
      move(at, target, value, assignment.accumulates());
    }
    storeIfElement(assignment.target(), target, "[]=");
  }

  private void move(int at, Variable target, Value value, boolean accumulates) {
    Type to = target.type();
    if (!to.isNumeric() || Type.faster(to, value.type()) != to) {
      expressions.invoke(at, "=", List.of(target), List.of(code.stored(at, value)));
      return;
    }
    // Only a plain copy, += and -= leave the other notes' part of a global signal alone.
    boolean copy = value instanceof Variable && value.type() == Type.AUDIO;
    boolean keepsEdges = target.home() == Variable.Home.GLOBAL && (copy || accumulates);
    Value operand = code.operand(at, value, to);
    code.add(new Instruction.Assign(at, Passes.of(to), target, operand, keepsEdges));
  }

  private void command(Syntax.Command command) {
    String opcode = command.opcode();
    if (opcode.equals("xin") || opcode.equals("xout")) {
      exchange(command, outputs(command.outputs(), false));
      return;
    }
    if (Keywords.isOpcode(opcode)) {
      jumps.lower(command);
      return;
    }
    boolean init = opcode.equals("init");
    List<Variable> outputs = outputs(command.outputs(), init);
    if (opcode.equals("=")
        && command.arguments().size() == 1
        && command.arguments().get(0) instanceof Syntax.Function call
        && overloads.givesOnlySeveral(call.name(), outputs.size())) {
      throw Csound7.refusal(place, command.at(), "a function with several results");
    }
    if (opcode.equals("=") && mayLoseValues(command, outputs)) {
      assignFirstValue(command, outputs.get(0));
      return;
    }
    List<Value> inputs = expressions.arguments(command.arguments());
    if (init && isOne(outputs, Type.CONTROL) && isOne(inputs, Type.INIT)) {
      // Not an opcode call, so that the variable can stay in a register.
      code.add(
          new Instruction.Assign(command.at(), Passes.INIT, outputs.get(0), inputs.get(0), false));
    } else {
      expressions.invoke(command.at(), opcode, outputs, inputs);
    }
    for (int i = 0; i < outputs.size(); i++) {
      storeIfElement(command.outputs().get(i), outputs.get(i), init ? "[]init" : "[]=");
    }
  }

  /** Whether one number is given a computed value and then plain ones, as in k1 = k2 * 0,25. */
  private static boolean mayLoseValues(Syntax.Command command, List<Variable> outputs) {
    List<Expression> values = command.arguments();
    for (int i = 0; i < values.size(); i++) {
      Expression value = values.get(i);
      if ((value instanceof Syntax.Numeral || value instanceof Syntax.Name) == (i == 0)) {
        return false;
      }
    }
    return values.size() > 1
        && outputs.size() == 1
        && outputs.get(0).type().isScalar()
        && command.outputs().get(0) instanceof Syntax.Name;
  }

  /**
   * Quirk: if that value has the variable's rate, Csound computes it straight into the variable and
   * drops the assignment, with its other values. Otherwise the note fails.
   */
  private void assignFirstValue(Syntax.Command command, Variable target) {
    int at = command.at();
    List<Expression> values = command.arguments();
    Value first = expressions.value(values.get(0), target);
    List<Value> inputs = expressions.arguments(values.subList(1, values.size()));
    if (first.type() != target.type()) {
      inputs.add(0, code.stored(at, first));
      expressions.invoke(at, "=", List.of(target), inputs);
      return;
    }
    if (first != target) {
      move(at, target, first, false);
    }
    problems.warn(
        place,
        values.get(1).at(),
        "as in Csound, what follows this comma is ignored; a decimal point is written '.'");
  }

  private static boolean isOne(List<? extends Value> values, Type type) {
    return values.size() == 1 && values.get(0).type() == type;
  }

  private void exchange(Syntax.Command command, List<Variable> outputs) {
    int at = command.at();
    boolean in = command.opcode().equals("xin");
    if (owner == null || (in ? received : sent) != null) {
      throw place.error(at, "'" + command.opcode() + "' may stand once, in a user-defined opcode");
    }
    List<Value> inputs = expressions.arguments(command.arguments());
    List<Signature.Parameter> declared = owner.signature().inputs();
    declared = in ? declared.subList(0, declared.size() - 1) : owner.signature().outputs();
    List<Type> found = ExpressionLowering.typesOf(in ? outputs : inputs);
    if (!(in ? inputs : outputs).isEmpty() || !new Signature(List.of(), declared).takes(found)) {
      throw place.error(
          at, "the opcode declares " + declared + " but '" + command.opcode() + "' has " + found);
    }
    if (in) {
      received = outputs;
    } else {
      sent = inputs;
    }
    code.add(in ? Instruction.Marker.RECEIVE : Instruction.Marker.SEND);
  }

  private List<Variable> outputs(List<Expression> targets, boolean init) {
    List<Variable> outputs = new ArrayList<>();
    for (Expression target : targets) {
      outputs.add(output(target, init));
    }
    return outputs;
  }

  /** The variable to write; for an array's element, a temporary that is stored afterwards. */
  private Variable output(Expression target, boolean init) {
    if (target instanceof Syntax.Element element) {
      scope.declareIfNewSignal(element.array().name(), element.at());
      Type type = expressions.elementType(expressions.value(element.array()).type(), element);
      return code.temporary(init && type.isScalar() ? Type.INIT : type);
    }
    return target instanceof Syntax.WholeArray array
        ? scope.write(array.name(), true, array.at())
        : scope.write(((Syntax.Name) target).name(), false, target.at());
  }

  private void storeIfElement(Expression target, Variable value, String opcode) {
    if (target instanceof Syntax.Element element) {
      List<Value> inputs = new ArrayList<>(List.of(expressions.value(element.array()), value));
      inputs.addAll(expressions.arguments(element.indexes()));
      expressions.invoke(element.at(), opcode, List.of(), inputs);
    }
  }

  private void conditional(Syntax.If conditional) {
    List<Statement> otherwise = conditional.otherwise();
    int end = code.newLabel();
    for (Syntax.Branch branch : conditional.branches()) {
      int at = branch.condition().at();
      int next = code.newLabel();
      Value condition = checkedCondition(branch.condition());
      jumps.jumpUnless(at, branch.initOnly(), condition, next);
      add(branch.body());
      if (otherwise != null || conditional.branches().size() > 1) {
        code.jump(at, condition.type() == Type.INIT ? Passes.BOTH : Passes.PERFORMANCE, null, end);
      }
      code.place(next);
    }
    if (otherwise != null) {
      add(otherwise);
    }
    code.place(end);
  }

  /** A k-rate loop's body is initialised once; an i-rate loop's body is never performed. */
  private void loop(Syntax.Loop loop) {
    int top = code.newLabel();
    int end = code.newLabel();
    code.place(top);
    Value condition = checkedCondition(loop.condition());
    Passes pass = Passes.of(condition.type());
    if (loop.until()) {
      jumps.jumpIf(loop.at(), pass == Passes.INIT ? Passes.BOTH : pass, condition, end);
    } else {
      jumps.jumpUnless(loop.at(), false, condition, end);
    }
    add(loop.body());
    code.jump(loop.at(), pass, null, top);
    code.place(end);
  }

  /** Stands in for a wrong condition, so that the block's variables and labels still exist. */
  private Value checkedCondition(Expression condition) {
    try {
      return expressions.condition(condition);
    } catch (Refusal refusal) {
      problems.add(refusal);
      return new Value.Constant(0);
    }
  }
}
