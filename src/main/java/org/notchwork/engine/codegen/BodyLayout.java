package org.notchwork.engine.codegen;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.notchwork.engine.plan.Effects;
import org.notchwork.engine.plan.Outline;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Instruction.Invoke;
import org.notchwork.lang.orchestra.Instruction.Jump;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;

/** How one body is cut into stretches, and where its variables are kept. */
final class BodyLayout {
  final Outline outline;
  final Body body;
  final Listing listing;

  /** The index of the last instruction of the performance pass; -1 if there is none. */
  final int lastPerformed;

  /** The length of nearly every block that the body will see. */
  final int usualKsmps;

  /** See {@link Blueprint#partLength}. */
  final int partLength;

  /** Whether its notes may be taken in strips. */
  final boolean takesStrips;

  private final Map<Variable, Stretch> firstUsers = new IdentityHashMap<>();
  private final Set<Value> escaping = Collections.newSetFromMap(new IdentityHashMap<>());

  BodyLayout(Outline outline, int globalKsmps, boolean mayStrip) {
    this.outline = outline;
    body = outline.body();
    listing = new Listing(body.instructions(), null, body.labelCount());
    usualKsmps = ownKsmps(body, globalKsmps);
    partLength =
        usualKsmps < globalKsmps && listing.stretches.size() == 1 && PartsWriter.suits(body)
            ? usualKsmps
            : 0;
    takesStrips = mayStrip && usualKsmps == globalKsmps;
    lastPerformed = outline.lastPerformed();
    escaping.addAll(body.inputs());
    escaping.addAll(body.outputs());
    for (Stretch stretch : listing.stretches) {
      survey(stretch);
    }
  }

  private static int ownKsmps(Body body, int global) {
    for (Instruction instruction : body.instructions()) {
      if (instruction instanceof Invoke invoke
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
        && firstUsers.containsKey(variable)
        && !escaping.contains(variable);
  }

  private void survey(Stretch stretch) {
    for (Instruction instruction : stretch.instructions) {
      boolean seenOutside =
          instruction instanceof Invoke
              || ((takesStrips || instruction instanceof Jump)
                  && instruction.passes() != Passes.INIT);
      for (Variable variable : Effects.variablesOf(instruction)) {
        Stretch earlier = firstUsers.putIfAbsent(variable, stretch);
        if (seenOutside || (earlier != null && earlier != stretch)) {
          escaping.add(variable);
        }
      }
    }
  }
}
