package org.notchwork.lang.orchestra.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Operator;
import org.notchwork.lang.orchestra.Overload;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Signature.Parameter;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;
import org.notchwork.lang.orchestra.parse.Place;
import org.notchwork.lang.orchestra.parse.Syntax;
import org.notchwork.lang.orchestra.parse.Syntax.Expression;

/** Types expressions. Calls and choices become instructions; what is left is a pure value. */
final class ExpressionLowering {
  /** Larger values are stored part by part, so that no one of them outgrows a JVM method. */
  private static final int MAX_VALUE_SIZE = 60;

  private final Place place;
  private final Overloads overloads;
  private final Scope scope;
  private final Emitter code;

  /** Lowers an xin, given its variables. */
  private final BiConsumer<Syntax.Command, List<Variable>> receiver;

  ExpressionLowering(
      Place place,
      Overloads overloads,
      Scope scope,
      Emitter code,
      BiConsumer<Syntax.Command, List<Variable>> receiver) {
    this.receiver = receiver;
    this.place = place;
    this.overloads = overloads;
    this.scope = scope;
    this.code = code;
  }

  Value value(Expression expression) {
    return value(expression, null);
  }

  /**
   * A call whose result has the type of {@code target} writes straight into it, and then the target
   * is the value. As in Csound, {@code kOut = f(...)} runs in just the passes that f runs in.
   */
  Value value(Expression expression, @Nullable Variable target) {
    if (expression instanceof Syntax.Numeral numeral) {
      return new Value.Constant(numeral.value());
    } else if (expression instanceof Syntax.Quoted quoted) {
      return new Value.Literal(quoted.value());
    } else if (expression instanceof Syntax.Name name) {
      return scope.read(name.name(), name.at());
    } else if (expression instanceof Syntax.WholeArray array) {
      return scope.read(array.name(), array.at());
    } else if (expression instanceof Syntax.Element element) {
      return element(element, target);
    } else if (expression instanceof Syntax.Function function) {
      return function(function, target);
    } else if (expression instanceof Syntax.Choice choice) {
      return choice(choice, target);
    } else if (expression instanceof Syntax.Binary binary && !binary.operator().givesCondition()) {
      return arithmetic(binary, target);
    }
    throw place.error(expression.at(), "a condition is not a value; write (condition ? 1 : 0)");
  }

  /** A comparison or a combination of them. Its type says in which pass it is computed. */
  Value condition(Expression expression) {
    if (expression instanceof Syntax.Not not) {
      return negation(condition(not.condition()));
    }
    if (expression instanceof Syntax.Function) {
      value(expression); // one that we lack may well give a condition
    }
    if (!(expression instanceof Syntax.Binary binary) || !binary.operator().givesCondition()) {
      throw place.error(expression.at(), "expected a condition, such as kLevel > 0");
    }
    boolean joins = binary.operator().joinsConditions();
    Value left = settled(joins ? condition(binary.left()) : value(binary.left()), binary);
    Value right = joins ? condition(binary.right()) : value(binary.right());
    if (!left.type().isScalar() || !right.type().isScalar()) {
      throw place.error(binary.at(), "only i-rate and k-rate numbers can be compared");
    }
    return binary(binary.at(), binary.operator(), left, right);
  }

  static Value negation(Value condition) {
    return new Value.Binary(
        Operator.EQUAL, condition, new Value.Constant(0), condition.type(), condition.size() + 2);
  }

  private Value binary(int at, Operator operator, Value left, Value right) {
    Type type = Type.faster(left.type(), right.type());
    Value first = code.operand(at, left, type);
    Value second = code.operand(at, right, type);
    int size = first.size() + second.size() + 1;
    return bounded(at, new Value.Binary(operator, first, second, type, size));
  }

  List<Value> arguments(List<Expression> expressions) {
    List<Value> values = new ArrayList<>();
    for (Expression expression : expressions) {
      values.add(code.stored(expression.at(), value(expression)));
    }
    return values;
  }

  void invoke(int at, String name, List<Variable> outputs, List<Value> inputs) {
    Overload form = overloads.resolve(at, name, typesOf(outputs), typesOf(inputs));
    if (form.isPure()) {
      code.assign(at, outputs.get(0), apply(at, form, inputs.get(0), outputs.get(0).type()));
      return;
    }
    String lack = form.lack(inputs);
    if (lack != null) {
      throw place.unsupported(at, lack);
    }
    List<Value> complete = new ArrayList<>(inputs);
    List<Parameter> parameters = form.signature().inputs();
    for (int i = inputs.size(); i < parameters.size(); i++) {
      Double fallback = parameters.get(i).fallback();
      if (fallback != null) {
        complete.add(new Value.Constant(fallback));
      }
    }
    code.add(new Instruction.Invoke(at, name, form, outputs, complete, inputs.size()));
    if (form.has(Trait.ENDS_PERFORMANCE_PASS, inputs)) {
      code.jump(at, Passes.PERFORMANCE, null, code.endLabel());
    }
  }

  private Value arithmetic(Syntax.Binary binary, @Nullable Variable target) {
    int at = binary.at();
    Value left = settled(value(binary.left()), binary);
    Value right = value(binary.right());
    if (left.type().isNumeric() && right.type().isNumeric()) {
      return binary(at, binary.operator(), left, right);
    }
    List<Value> operands = List.of(code.stored(at, left), code.stored(at, right));
    String symbol = binary.operator().symbol();
    return call(at, symbol, overloads.resultOf(at, symbol, typesOf(operands)), operands, target);
  }

  /** Computes a left operand now if a call in the right one could change what it reads. */
  private Value settled(Value left, Syntax.Binary binary) {
    return left.size() > 1 && readsGlobal(left) && calls(binary.right())
        ? code.stored(binary.at(), left)
        : left;
  }

  private static boolean readsGlobal(Value value) {
    if (value instanceof Value.Binary binary) {
      return readsGlobal(binary.left()) || readsGlobal(binary.right());
    }
    return value instanceof Value.Apply apply
        ? readsGlobal(apply.argument())
        : value instanceof Variable variable && variable.home() == Variable.Home.GLOBAL;
  }

  private static boolean calls(Expression expression) {
    return expression instanceof Syntax.Binary binary
        ? calls(binary.left()) || calls(binary.right())
        : !(expression instanceof Syntax.Name || expression instanceof Syntax.Numeral);
  }

  private Value element(Syntax.Element element, @Nullable Variable target) {
    List<Value> inputs = new ArrayList<>(List.of(value(element.array())));
    inputs.addAll(arguments(element.indexes()));
    Type type = elementType(inputs.get(0).type(), element);
    if (type == Type.INIT && typesOf(inputs).contains(Type.CONTROL)) {
      type = Type.CONTROL;
    }
    return call(element.at(), "[]", type, inputs, target);
  }

  /** An a-rate variable can be indexed too, by sample. */
  Type elementType(Type indexed, Syntax.Element element) {
    return switch (indexed) {
      case INIT_ARRAY -> Type.INIT;
      case CONTROL_ARRAY, AUDIO -> Type.CONTROL;
      case AUDIO_ARRAY -> Type.AUDIO;
      case STRING_ARRAY -> Type.STRING;
      default -> throw place.error(element.at(), "'" + element.array().name() + "' is no array");
    };
  }

  private Value function(Syntax.Function function, @Nullable Variable target) {
    int at = function.at();
    if (function.name().equals("xin") && function.rate() != null) {
      Variable result = resultFor(function.rate(), target);
      receiver.accept(
          new Syntax.Command(at, List.of(), "xin", function.arguments()), List.of(result));
      return result;
    }
    boolean unary = function.arguments().size() == 1;
    List<Value> inputs =
        unary ? List.of(value(function.arguments().get(0))) : arguments(function.arguments());
    Type rate = function.rate();
    Type type = rate != null ? rate : overloads.resultOf(at, function.name(), typesOf(inputs));
    if (unary) {
      Value only = inputs.get(0);
      Overload form = overloads.resolve(at, function.name(), List.of(type), typesOf(inputs));
      if (form.isPure()) {
        return apply(at, form, only, type);
      }
      if (function.name().equals("i") && only.size() > 1 && only.type() == Type.CONTROL) {
        throw place.error(at, "i() takes a k-rate variable, not an expression");
      }
      inputs = List.of(code.stored(at, only));
    }
    return call(at, function.name(), type, inputs, target);
  }

  private Value apply(int at, Overload function, Value argument, Type type) {
    Value operand = code.operand(at, argument, type);
    return bounded(at, new Value.Apply(function, operand, type, operand.size() + 1));
  }

  private Value call(
      int at, String name, Type type, List<Value> inputs, @Nullable Variable target) {
    Variable result = resultFor(type, target);
    invoke(at, name, List.of(result), inputs);
    return result;
  }

  private Variable resultFor(Type type, @Nullable Variable target) {
    return target != null && target.type() == type ? target : code.temporary(type);
  }

  /**
   * Only the chosen side runs, in the pass of the result's rate; the other pass runs through both.
   * The rate depends on the sides, so their code is collected first.
   */
  private Value choice(Syntax.Choice choice, @Nullable Variable target) {
    int at = choice.at();
    Value condition = code.stored(at, condition(choice.condition()));
    int mark = code.mark();
    Value ifFalse = value(choice.ifFalse());
    List<Instruction> falseCode = code.takeFrom(mark);
    Value ifTrue = value(choice.ifTrue());
    List<Instruction> trueCode = code.takeFrom(mark);

    boolean strings = ifTrue.type() == Type.STRING && ifFalse.type() == Type.STRING;
    if (!strings && !(ifTrue.type().isNumeric() && ifFalse.type().isNumeric())) {
      throw place.error(at, "the two sides of '?' must both be numbers or both be strings");
    }
    Type rate =
        strings
            ? condition.type()
            : Type.faster(condition.type(), Type.faster(ifTrue.type(), ifFalse.type()));
    Passes pass = Passes.of(rate);
    Variable result = code.temporary(strings ? Type.STRING : rate);
    int whenTrue = code.newLabel();
    int end = code.newLabel();
    code.jump(at, pass, condition, whenTrue);
    code.addAll(falseCode);
    code.add(new Instruction.Assign(at, pass, result, code.operand(at, ifFalse, rate), false));
    code.jump(at, pass, null, end);
    code.place(whenTrue);
    code.addAll(trueCode);
    code.add(new Instruction.Assign(at, pass, result, code.operand(at, ifTrue, rate), false));
    code.place(end);
    if (target == null || target.type() != result.type()) {
      return result;
    }
    code.add(new Instruction.Assign(at, pass, target, result, false));
    return target;
  }

  private Value bounded(int at, Value value) {
    return value.size() > MAX_VALUE_SIZE ? code.stored(at, value) : value;
  }

  static List<Type> typesOf(List<? extends Value> values) {
    List<Type> types = new ArrayList<>(values.size());
    for (Value value : values) {
      types.add(value.type());
    }
    return types;
  }
}
