package org.notchwork.engine.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Instruction.Assign;
import org.notchwork.lang.orchestra.Instruction.Invoke;
import org.notchwork.lang.orchestra.Instruction.Jump;
import org.notchwork.lang.orchestra.Operator;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;
import org.notchwork.unit.Form;

/**
 * Rewrites a body so that its performance pass meets global numbers and signals only in short
 * statements of their own, and works on local copies. Sharing one then costs only that statement.
 */
final class GlobalCopies {
  private static final List<String> CHANNEL_OPCODES =
      List.of("chnget", "chnset", "chnmix", "chnclear");

  private final Survey survey;
  private final List<Instruction> out = new ArrayList<>();

  /** The copies that the present statement works on. */
  private final Map<Variable, Variable> copies = new LinkedHashMap<>();

  private int at;
  private String name = "";

  private GlobalCopies(Survey survey) {
    this.survey = survey;
  }

  static Body of(Body body, Survey survey) {
    GlobalCopies rewriting = new GlobalCopies(survey);
    for (Instruction instruction : body.instructions()) {
      rewriting.copies.clear();
      rewriting.add(instruction);
    }
    return new Body(
        rewriting.out, body.labelCount(), body.highestPField(), body.inputs(), body.outputs());
  }

  private void add(Instruction instruction) {
    name = instruction instanceof Invoke invoke ? invoke.name() : "=";
    if (instruction instanceof Invoke invoke && invoke.passes() != Passes.INIT) {
      at = invoke.at();
      call(invoke);
    } else if (instruction instanceof Assign assign && assign.passes() == Passes.PERFORMANCE) {
      at = assign.at();
      assign(assign.target(), assign.value());
    } else if (instruction instanceof Jump jump && jump.passes() == Passes.PERFORMANCE) {
      at = jump.at();
      Value condition = jump.condition();
      out.add(
          condition == null ? jump : new Jump(at, jump.passes(), local(condition), jump.label()));
    } else {
      out.add(instruction);
    }
  }

  private void assign(Variable target, Value value) {
    if (!isGlobal(target, Type.AUDIO)) {
      boolean isCopy = value.size() == 1 && target.type() == Type.CONTROL;
      out.add(new Assign(at, Passes.PERFORMANCE, target, isCopy ? value : local(value), false));
    } else if (isSumWith(value, target)) {
      addTerms(value, target);
    } else {
      send(BusAccess.Kind.WRITE, target, value);
    }
  }

  /** Whether a value is the signal, to which other things are added one after another. */
  private static boolean isSumWith(Value value, Variable signal) {
    if (!(value instanceof Value.Binary sum)) {
      return value == signal;
    }
    boolean adds = sum.operator() == Operator.ADD;
    return Effects.variablesOf(sum.right()).contains(signal)
        ? adds
            && !Effects.variablesOf(sum.left()).contains(signal)
            && isSumWith(sum.right(), signal)
        : (adds || sum.operator() == Operator.SUBTRACT) && isSumWith(sum.left(), signal);
  }

  private void addTerms(Value value, Variable signal) {
    if (value instanceof Value.Binary sum) {
      boolean onLeft = isSumWith(sum.left(), signal);
      addTerms(onLeft ? sum.left() : sum.right(), signal);
      Value term = onLeft ? sum.right() : sum.left();
      if (sum.operator() == Operator.SUBTRACT) {
        Type rate = Type.faster(term.type(), Type.CONTROL);
        term = new Value.Binary(Operator.MULTIPLY, term, new Value.Constant(-1), rate, 3);
      }
      send(BusAccess.Kind.ADD, signal, term);
    }
  }

  private void send(BusAccess.Kind kind, Variable signal, Value value) {
    Value sent = local(value);
    if (sent.size() > 1) {
      Type rate = Type.faster(sent.type(), Type.CONTROL);
      Variable result = new Variable("#sent", rate, Variable.Home.LOCAL);
      out.add(new Assign(at, Passes.PERFORMANCE, result, sent, false));
      sent = result;
    }
    out.add(
        new Invoke(
            at,
            name,
            new BusAccess(kind, signal, survey.isChannel(signal)),
            List.of(),
            List.of(sent),
            1));
  }

  private void call(Invoke invoke) {
    List<Value> given = invoke.inputs();
    if (invoke.opcode().has(Trait.ZEROES_ITS_INPUTS, given)) {
      for (Value input : given) {
        assign((Variable) input, new Value.Constant(0));
      }
    } else if (invoke.opcode().has(Trait.ADDS_TO_ITS_INPUT, given)) {
      Value sum = new Value.Binary(Operator.ADD, given.get(0), given.get(1), Type.AUDIO, 3);
      assign((Variable) given.get(0), sum);
    } else if (namesAudioChannels(invoke)) {
      accessChannels(invoke);
    } else if (!hasGlobals(given) && !hasGlobals(invoke.outputs())) {
      out.add(invoke);
    } else {
      callOnCopies(invoke);
    }
  }

  /** Whether it is a plain call of an opcode for audio channels, with their names written out. */
  private static boolean namesAudioChannels(Invoke invoke) {
    boolean named = CHANNEL_OPCODES.contains(invoke.name());
    for (Value input : invoke.inputs()) {
      named &= input instanceof Value.Literal || input.type() == Type.AUDIO;
    }
    return named && invoke.opcode().has(Trait.REACHES_INTO_OTHERS, invoke.inputs());
  }

  private void accessChannels(Invoke invoke) {
    Value first = invoke.inputs().isEmpty() ? new Value.Constant(0) : invoke.inputs().get(0);
    for (Value input : invoke.inputs()) {
      if (input instanceof Value.Literal text) {
        Variable channel = survey.signalOfChannel(text.value());
        switch (name) {
          case "chnget" -> assign(invoke.outputs().get(0), channel);
          case "chnset" -> send(BusAccess.Kind.WRITE, channel, first);
          case "chnmix" -> send(BusAccess.Kind.ADD, channel, first);
          default -> send(BusAccess.Kind.WRITE, channel, new Value.Constant(0));
        }
      }
    }
  }

  private void callOnCopies(Invoke invoke) {
    Effects effects = survey.effectsOf(invoke);
    if (invoke.opcode() instanceof Form && effects.reachesIntoOthers) {
      out.add(invoke);
      return;
    }
    List<Value> inputs = new ArrayList<>();
    for (Value input : invoke.inputs()) {
      boolean changes = input instanceof Variable variable && effects.written.contains(variable);
      inputs.add(changes && input.type() != Type.AUDIO ? input : local(input));
    }
    List<Variable> outputs = new ArrayList<>();
    for (Variable output : invoke.outputs()) {
      if (!isGlobal(output, Type.AUDIO)) {
        outputs.add(output);
      } else {
        outputs.add(effects.read.contains(output) ? (Variable) local(output) : copyOf(output));
      }
    }
    out.add(new Invoke(at, invoke.name(), invoke.opcode(), outputs, inputs, invoke.given()));
    for (Map.Entry<Variable, Variable> copy : copies.entrySet()) {
      if (effects.written.contains(copy.getKey())) {
        send(BusAccess.Kind.WRITE, copy.getKey(), copy.getValue());
      }
    }
  }

  private Value local(Value value) {
    if (value instanceof Value.Binary binary) {
      Value left = local(binary.left());
      return new Value.Binary(
          binary.operator(), left, local(binary.right()), binary.type(), binary.size());
    }
    if (value instanceof Value.Apply apply) {
      return new Value.Apply(apply.function(), local(apply.argument()), apply.type(), apply.size());
    }
    if (!isGlobal(value, Type.AUDIO) && !isGlobal(value, Type.CONTROL)) {
      return value;
    }
    Variable global = (Variable) value;
    boolean isNew = !copies.containsKey(global);
    Variable copy = copyOf(global);
    if (isNew && global.type() == Type.AUDIO) {
      BusAccess read = new BusAccess(BusAccess.Kind.READ, global, survey.isChannel(global));
      out.add(new Invoke(at, name, read, List.of(copy), List.of(), 0));
    } else if (isNew) {
      out.add(new Assign(at, Passes.BOTH, copy, global, false));
    }
    return copy;
  }

  /** It keeps the name, which a printout may show. */
  private Variable copyOf(Variable global) {
    Variable copy = copies.get(global);
    if (copy == null) {
      copy = new Variable(global.name(), global.type(), Variable.Home.LOCAL);
      copies.put(global, copy);
    }
    return copy;
  }

  private static boolean hasGlobals(List<? extends Value> values) {
    for (Value value : values) {
      if (isGlobal(value, Type.AUDIO) || isGlobal(value, Type.CONTROL)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isGlobal(Value value, Type type) {
    return value.type() == type
        && value instanceof Variable variable
        && variable.home() == Variable.Home.GLOBAL;
  }
}
