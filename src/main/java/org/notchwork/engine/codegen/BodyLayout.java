package org.notchwork.engine.codegen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.codegen.strip.StripPlan;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;
import org.notchwork.unit.Reach;

/** How one body is cut into stretches, and what follows from its instructions alone. */
final class BodyLayout {
  final List<Stretch> stretches;
  final int[] stretchOfLabel;

  /** The index of the last instruction of the performance pass; -1 if there is none. */
  final int lastPerformed;

  /** How far the body reaches through its variables, before its opcodes are asked. */
  final Reach reach;

  /** The length of nearly every block that the body will see. */
  final int usualKsmps;

  /** See {@link Blueprint#partLength}. */
  final int partLength;

  /** The global signals that the body only adds to. */
  final List<Variable> sends;

  /** The other global signals that it touches, if its notes may own them for a span. */
  final List<Variable> returns;

  /** Null if the periods must be taken in turn. */
  final @Nullable StripPlan strips;

  final Body body;

  private final Set<Value> escaping = Collections.newSetFromMap(new IdentityHashMap<>());

  BodyLayout(Body body, int globalKsmps, boolean findsSends, boolean mayStrip) {
    this.body = body;
    sends = findsSends ? Sends.in(body) : List.of();
    returns = findsSends ? Sends.returnsIn(body, sends) : List.of();
    stretches = Stretch.cut(body.instructions());
    usualKsmps = ownKsmps(body, globalKsmps);
    partLength =
        usualKsmps < globalKsmps && stretches.size() == 1 && PartsWriter.suits(body)
            ? usualKsmps
            : 0;
    stretchOfLabel = new int[body.labelCount()];
    escaping.addAll(body.inputs());
    escaping.addAll(body.outputs());
    Map<Variable, Stretch> firstUser = new IdentityHashMap<>();
    for (int i = 0; i < stretches.size(); i++) {
      survey(i, firstUser);
    }
    for (Stretch stretch : stretches) {
      markEntries(stretch);
    }
    int last = -1;
    Reach widest = Reach.PRIVATE;
    for (int i = 0; i < body.instructions().size(); i++) {
      Instruction instruction = body.instructions().get(i);
      if (instruction.passes() != Passes.INIT && !(instruction instanceof Instruction.Label)) {
        last = i;
        widest = widest.wider(reachOf(instruction));
      }
    }
    lastPerformed = last;
    reach = escapesToGlobals(body) ? widest.wider(Reach.SHARED) : widest;
    strips =
        mayStrip && reach == Reach.PRIVATE && usualKsmps == globalKsmps
            ? StripPlan.of(body, sends, returns, globalKsmps)
            : null;
    if (strips != null) {
      escaping.addAll(strips.variables());
    }
  }

  private static int ownKsmps(Body body, int global) {
    for (Instruction instruction : body.instructions()) {
      if (instruction instanceof Instruction.Invoke invoke
          && invoke.name().equals("setksmps")
          && invoke.inputs().get(0) instanceof Value.Constant local
          && local.value() >= 1) {
        return (int) Math.min(global, local.value());
      }
    }
    return global;
  }

  /** Whether a variable can be a plain field, because only one stretch's own code touches it. */
  boolean isField(Variable variable) {
    return variable.home() == Variable.Home.LOCAL
        && variable.type().isScalar()
        && !escaping.contains(variable);
  }

  private void survey(int index, Map<Variable, Stretch> firstUser) {
    Stretch stretch = stretches.get(index);
    for (Instruction instruction : stretch.instructions) {
      if (instruction instanceof Instruction.Label label) {
        stretchOfLabel[label.id()] = index;
      }
      for (Variable variable : Stretch.variablesOf(instruction)) {
        Stretch earlier = firstUser.putIfAbsent(variable, stretch);
        if (instruction instanceof Instruction.Invoke || (earlier != null && earlier != stretch)) {
          escaping.add(variable);
        }
      }
    }
  }

  private void markEntries(Stretch from) {
    for (Instruction instruction : from.instructions) {
      if (instruction instanceof Instruction.Reinit reinit) {
        holderOf(reinit.label()).entries.add(reinit.label());
      } else if (instruction instanceof Instruction.Jump jump && holderOf(jump.label()) != from) {
        holderOf(jump.label()).entries.add(jump.label());
      }
    }
  }

  private Stretch holderOf(int label) {
    return stretches.get(stretchOfLabel[label]);
  }

  private Reach reachOf(Instruction performed) {
    if (performed instanceof Instruction.Reinit) {
      return Reach.EXCLUSIVE; // an init pass can do anything
    }
    for (Variable variable : Stretch.variablesOf(performed)) {
      if (changesBetweenNotes(variable)
          && !sends.contains(variable)
          && !returns.contains(variable)) {
        return Reach.SHARED;
      }
    }
    return Reach.PRIVATE;
  }

  private static boolean escapesToGlobals(Body body) {
    List<Value> arguments = new ArrayList<>(body.inputs());
    arguments.addAll(body.outputs());
    for (Value argument : arguments) {
      if (argument instanceof Variable variable && changesBetweenNotes(variable)) {
        return true;
      }
    }
    return false;
  }

  private static boolean changesBetweenNotes(Variable variable) {
    return variable.home() == Variable.Home.GLOBAL
        && variable.type() != Type.INIT
        && variable.type() != Type.INIT_ARRAY;
  }
}
