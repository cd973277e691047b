package org.notchwork.engine.plan;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.BusUse;
import org.notchwork.engine.instance.Usage;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Instruction.Assign;
import org.notchwork.lang.orchestra.Instruction.Invoke;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.UserOpcode;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;

/** A body as it is compiled, with what follows from its instructions and those that it calls. */
public final class Outline {
  /** More ways through one body than this are taken period by period. */
  private static final int MOST_PLANS = 64;

  /** So is a longer body, whose planning might take time with the square of its length. */
  private static final int MOST_INSTRUCTIONS = 4000;

  private final Survey survey;
  private final Body body;
  private final Map<BitSet, @Nullable StripPlan> plans = new HashMap<>();
  private final Map<BitSet, BusUse[]> busUses = new HashMap<>();

  /** Of each instruction, without the bodies that it calls. */
  private final Effects[] own;

  private @Nullable Set<Outline> callees;
  private @Nullable List<Outline> family;
  private @Nullable Effects ownTotal;
  private @Nullable Effects total;
  private boolean failsInStep;
  private @Nullable Regions regions;
  private @Nullable List<Variable> buses;

  Outline(Body source, Survey survey) {
    this.survey = survey;
    body = survey.copiesGlobals() ? GlobalCopies.of(source, survey) : source;
    own = new Effects[body.instructions().size()];
  }

  public Body body() {
    return body;
  }

  public Usage usage() {
    synchronized (survey) {
      return total().usage;
    }
  }

  /** The index of the last instruction of the performance pass; -1 if there is none. */
  public int lastPerformed() {
    int last = own.length - 1;
    while (last >= 0
        && (body.instructions().get(last).passes() == Passes.INIT
            || body.instructions().get(last) instanceof Instruction.Label)) {
      last--;
    }
    return last;
  }

  private Effects own(int index) {
    if (own[index] == null) {
      Instruction instruction = body.instructions().get(index);
      own[index] =
          instruction.passes() == Passes.INIT ? new Effects() : survey.effectsOf(instruction);
    }
    return own[index];
  }

  /** This, and the user-defined opcodes that it calls, directly or not. */
  private List<Outline> family() {
    if (family == null) {
      family = new ArrayList<>(List.of(this));
      Set<Outline> found = new HashSet<>(family);
      for (int i = 0; i < family.size(); i++) {
        for (Outline callee : family.get(i).callees()) {
          if (found.add(callee)) {
            family.add(callee);
          }
        }
      }
    }
    return family;
  }

  private Set<Outline> callees() {
    if (callees == null) {
      callees = new LinkedHashSet<>();
      for (Instruction instruction : body.instructions()) {
        Outline callee = calleeOf(instruction);
        if (callee != null) {
          callees.add(callee);
        }
      }
    }
    return callees;
  }

  private @Nullable Outline calleeOf(Instruction instruction) {
    return instruction instanceof Invoke invoke && invoke.opcode() instanceof UserOpcode opcode
        ? survey.outline(opcode.body())
        : null;
  }

  private Effects total() {
    if (total == null) {
      Effects sum = new Effects();
      for (Outline member : family()) {
        sum.addSharing(member.ownTotal());
      }
      failsInStep = sum.mayFail && wouldOverrunAudibly(sum);
      if (failsInStep) {
        sum.mayEndNote();
      }
      total = sum;
    }
    return total;
  }

  /**
   * When a statement fails in a strip, those before it have run further. That is heard if they
   * write shared state or the mix, or if the next note's init reads what they leave.
   */
  private boolean wouldOverrunAudibly(Effects sum) {
    boolean mixed = false;
    Set<Variable> performed = new HashSet<>();
    Set<Variable> readAtInit = new HashSet<>();
    for (int i = 0; i < own.length; i++) {
      Instruction instruction = body.instructions().get(i);
      if (mixed && own(i).mayFail) {
        return true;
      }
      mixed |= own(i).isInMix && own(i).written.isEmpty();
      performed.addAll(own(i).written);
      if (instruction instanceof Assign assign && assign.passes() == Passes.INIT) {
        readAtInit.addAll(Effects.variablesOf(assign.value()));
      } else if (instruction instanceof Invoke invoke && invoke.passes() == Passes.INIT) {
        for (Value input : invoke.inputs()) {
          readAtInit.addAll(Effects.variablesOf(input));
        }
      }
    }
    return !sum.usage.written().isEmpty() || !Collections.disjoint(performed, readAtInit);
  }

  private Effects ownTotal() {
    if (ownTotal == null) {
      ownTotal = new Effects();
      addOwnTo(ownTotal);
    }
    return ownTotal;
  }

  private void addOwnTo(Effects sum) {
    for (int i = 0; i < own.length; i++) {
      sum.addSharing(own(i));
      if (regions().isReinitialised(i)) {
        sum.addSharing(effectsInReinit(i));
      }
    }
    Effects arguments = new Effects();
    arguments.written.addAll(body.inputs());
    for (Value output : body.outputs()) {
      arguments.read.addAll(Effects.variablesOf(output));
    }
    arguments.read.addAll(arguments.written);
    survey.addGlobals(arguments);
    Survey.noteUnpassedSignals(arguments);
    sum.addSharing(arguments);
  }

  /** Of an instruction in the performance pass, with the bodies that it calls. */
  Effects effectsOf(int index) {
    Effects effects = new Effects();
    effects.then(own(index));
    Outline callee = calleeOf(body.instructions().get(index));
    if (callee != null) {
      effects.addSharing(callee.total());
      if (callee.lastPerformed() < 0) {
        effects.read.addAll(effects.written);
      }
    }
    if (effects.mayFail && total().mayFail && failsInStep) {
      effects.mayEndNote();
    }
    return effects;
  }

  Effects effectsInReinit(int index) {
    Effects effects = survey.effectsAtInit(body.instructions().get(index));
    Outline callee = calleeOf(body.instructions().get(index));
    for (Outline member : callee == null ? List.<Outline>of() : callee.family()) {
      for (Instruction instruction : member.body.instructions()) {
        effects.addSharing(survey.effectsAtInit(instruction));
      }
    }
    return effects;
  }

  Regions regions() {
    if (regions == null) {
      regions = new Regions(body);
    }
    return regions;
  }

  /** The global signals that the performance pass may touch. */
  public List<Variable> buses() {
    synchronized (survey) {
      if (buses == null) {
        buses = List.copyOf(busUsesAlong(new BitSet()).keySet());
      }
      return buses;
    }
  }

  /** What a note, whose i-rate variables decide some jumps, does with each of those. */
  public BusUse[] busUsesFor(ToDoubleFunction<Value> values) {
    synchronized (survey) {
      BitSet way = regions().way(values);
      BusUse[] row = busUses.get(way);
      if (row == null) {
        Map<Variable, BusUse> uses = busUsesAlong(way);
        row = new BusUse[buses().size()];
        for (int i = 0; i < row.length; i++) {
          row[i] = uses.getOrDefault(buses().get(i), new BusUse(false, false, false));
        }
        if (busUses.size() < MOST_PLANS) {
          busUses.put(way, row);
        }
      }
      return row;
    }
  }

  private Map<Variable, BusUse> busUsesAlong(BitSet way) {
    Map<Variable, BusUse> uses = new LinkedHashMap<>();
    boolean inParts = false;
    for (Instruction instruction : body.instructions()) {
      inParts |= instruction instanceof Invoke invoke && invoke.name().equals("setksmps");
    }
    for (int i = 0; i < own.length; i = way.get(i) ? regions().targetOf(i) : i + 1) {
      Instruction instruction = body.instructions().get(i);
      addBusUse(instruction, !inParts && !regions().mayBeSkipped(i), uses);
      Outline callee = calleeOf(instruction);
      for (Outline member : callee == null ? List.<Outline>of() : callee.family()) {
        for (int j = 0; member.ownTotal().isInMix && j < member.own.length; j++) {
          addBusUse(member.body.instructions().get(j), false, uses);
        }
      }
    }
    return uses;
  }

  private static void addBusUse(
      Instruction instruction, boolean always, Map<Variable, BusUse> uses) {
    if (instruction instanceof Invoke invoke && invoke.opcode() instanceof BusAccess access) {
      BusUse use = access.useWith(invoke.inputs());
      use = always ? use : use.perhaps();
      BusUse earlier = uses.get(access.signal());
      uses.put(access.signal(), earlier == null ? use : earlier.then(use));
    }
  }

  /**
   * The plan for a note, whose i-rate variables decide some jumps. Null if there is none that is
   * better than the body's own code.
   */
  public @Nullable StripPlan planFor(ToDoubleFunction<Value> values, boolean led) {
    synchronized (survey) {
      BitSet way = regions().way(values);
      way.set(own.length, led);
      if (!plans.containsKey(way) && plans.size() < MOST_PLANS && own.length <= MOST_INSTRUCTIONS) {
        List<Statement> statements = Statements.along(this, way, led);
        plans.put(way, new Planner(body, survey.setup().ksmps()).plan(statements));
      }
      return plans.get(way);
    }
  }
}
