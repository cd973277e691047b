package org.notchwork.lang.orchestra.check;

import java.util.List;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Keywords;
import org.notchwork.lang.orchestra.Operator;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.parse.Place;
import org.notchwork.lang.orchestra.parse.Syntax;
import org.notchwork.lang.orchestra.parse.Syntax.Expression;

/** Turns the gotos, and the opcodes that take a label, into jumps. */
final class JumpLowering {
  private final Place place;
  private final Emitter code;
  private final ExpressionLowering expressions;

  JumpLowering(Place place, Emitter code, ExpressionLowering expressions) {
    this.place = place;
    this.code = code;
    this.expressions = expressions;
  }

  void lower(Syntax.Goto statement) {
    Passes passes = passesOf(statement.keyword().charAt(0));
    Expression condition = statement.condition();
    int label = code.label(statement.label());
    if (condition == null) {
      code.jump(statement.at(), passes, null, label);
    } else {
      jumpIf(statement.at(), passes, expressions.condition(condition), label);
    }
  }

  /**
   * A condition is computed in the pass of its own rate. A jump in the other pass sees the stored
   * result: at init, that is whatever a k-rate condition last was in this instance.
   */
  void jumpIf(int at, Passes passes, Value condition, int label) {
    boolean samePass = passes == Passes.of(condition.type());
    code.jump(at, passes, samePass ? condition : code.stored(at, condition), label);
  }

  /** Skips a block. A k-rate condition never skips at init, so every branch is initialised. */
  void jumpUnless(int at, boolean initOnly, Value condition, int label) {
    if (condition.type() == Type.INIT) {
      Value stored = code.stored(at, condition);
      Passes passes = initOnly ? Passes.INIT : Passes.BOTH;
      code.jump(at, passes, ExpressionLowering.negation(stored), label);
    } else if (!initOnly) {
      code.jump(at, Passes.PERFORMANCE, ExpressionLowering.negation(condition), label);
    }
  }

  void lower(Syntax.Command command) {
    int at = command.at();
    String usage = Keywords.usages().getOrDefault(command.opcode(), "");
    int expected = usage.endsWith("label") ? usage.split(",").length : 0;
    List<Expression> arguments = command.arguments();
    if (!command.outputs().isEmpty() || arguments.size() != expected) {
      throw place.error(at, "write '" + usage + "'");
    }
    if (command.opcode().equals("rireturn")) {
      code.add(Instruction.Marker.END_OF_REINIT);
      return;
    }
    int label = label(arguments.get(expected - 1));
    switch (command.opcode()) {
      case "reinit" -> code.add(new Instruction.Reinit(label));
      case "tigoto" -> code.jump(at, Passes.INIT, Value.NoteState.TIED, label);
      case "rigoto" -> code.jump(at, Passes.INIT, Value.NoteState.REINITIALISING, label);
      case "cngoto" -> jumpUnless(at, false, expressions.condition(arguments.get(0)), label);
      case "cingoto" -> jumpUnless(at, true, expressions.condition(arguments.get(0)), label);
      case "cnkgoto" -> {
        Value condition = code.stored(at, expressions.condition(arguments.get(0)));
        code.jump(at, Passes.PERFORMANCE, ExpressionLowering.negation(condition), label);
      }
      case "cggoto", "cigoto", "ckgoto" -> {
        Passes passes = passesOf(command.opcode().charAt(1));
        jumpIf(at, passes, expressions.condition(arguments.get(0)), label);
      }
      case "timout" -> timeOut(at, expressions.arguments(arguments.subList(0, 2)), label);
      default -> countedLoop(command, expressions.arguments(arguments.subList(0, 3)), label);
    }
  }

  private void timeOut(int at, List<Value> times, int label) {
    if (times.get(0).type() != Type.INIT || times.get(1).type() != Type.INIT) {
      throw place.error(at, "the times of 'timout' must be i-rate");
    }
    Value.Variable due = code.temporary(Type.CONTROL);
    expressions.invoke(at, "#timout", List.of(due), times);
    code.jump(at, Passes.PERFORMANCE, due, label);
  }

  private void countedLoop(Syntax.Command command, List<Value> arguments, int label) {
    int at = command.at();
    Type rate = Type.INIT;
    for (Value argument : arguments) {
      rate = Type.faster(rate, argument.type());
    }
    if (!rate.isScalar() || !(arguments.get(0) instanceof Value.Variable index)) {
      throw place.error(at, "'" + command.opcode() + "' counts with an i-rate or k-rate variable");
    }
    Operator test =
        switch (command.opcode()) {
          case "loop_lt" -> Operator.LESS;
          case "loop_le" -> Operator.AT_MOST;
          case "loop_gt" -> Operator.GREATER;
          default -> Operator.AT_LEAST;
        };
    Operator step = command.opcode().startsWith("loop_l") ? Operator.ADD : Operator.SUBTRACT;
    Passes pass = Passes.of(rate);
    Value next = new Value.Binary(step, index, arguments.get(1), rate, 3);
    code.add(new Instruction.Assign(at, pass, index, next, false));
    code.jump(at, pass, new Value.Binary(test, index, arguments.get(2), rate, 3), label);
  }

  private int label(Expression expression) {
    if (expression instanceof Syntax.Numeral numeral) {
      return code.label(new Syntax.Name(numeral.at(), Long.toString((long) numeral.value())));
    }
    if (expression instanceof Syntax.Name name) {
      return code.label(name);
    }
    throw place.error(expression.at(), "expected a label");
  }

  private static Passes passesOf(char prefix) {
    return prefix == 'i' ? Passes.INIT : prefix == 'k' ? Passes.PERFORMANCE : Passes.BOTH;
  }
}
