package org.notchwork.engine.plan;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.notchwork.engine.instance.Usage;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Instruction.Assign;
import org.notchwork.lang.orchestra.Instruction.Invoke;
import org.notchwork.lang.orchestra.Instruction.Jump;
import org.notchwork.lang.orchestra.Overload;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;
import org.notchwork.toolkit.channel.AudioInput;
import org.notchwork.toolkit.channel.Channels;
import org.notchwork.toolkit.gen.TableMaker;
import org.notchwork.toolkit.panelstate.FltkPanel;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Footprint;
import org.notchwork.unit.Form;
import org.notchwork.unit.Setup;

/** Finds the effects of the instructions of one piece, and numbers what its notes may share. */
public final class Survey {
  private final Setup setup;
  private final Map<Object, Integer> numbers = new IdentityHashMap<>();
  private final Map<String, Variable> channels = new HashMap<>();
  private final Map<Body, Outline> outlines = new IdentityHashMap<>();

  public Survey(Setup setup) {
    this.setup = setup;
    numbers.put(Footprint.Engine.NOTES, Usage.NOTES);
    numbers.put(Tables.KEY, Usage.TABLES);
    numbers.put(Channels.KEY, Usage.CHANNELS);
    numbers.put(AudioInput.KEY, Usage.AUDIO_INPUT);
  }

  public synchronized Outline outline(Body source) {
    Outline outline = outlines.get(source);
    if (outline == null) {
      outline = new Outline(source, this);
      outlines.put(source, outline);
    }
    return outline;
  }

  /** A global signal that stands for the audio channel of a name. */
  Variable signalOfChannel(String name) {
    Variable signal = channels.get(name);
    if (signal == null) {
      signal = new Variable(name, Type.AUDIO, Variable.Home.GLOBAL);
      channels.put(name, signal);
    }
    return signal;
  }

  boolean isChannel(Variable signal) {
    return channels.get(signal.name()) == signal;
  }

  Setup setup() {
    return setup;
  }

  /** Whether global signals become {@link BusAccess}es, which know nothing of a note's edges. */
  boolean copiesGlobals() {
    return !setup.sampleAccurate();
  }

  /**
   * The effects of an instruction in the performance pass, without those of a body that it calls.
   */
  Effects effectsOf(Instruction instruction) {
    Effects effects = new Effects();
    if (instruction instanceof Assign assign) {
      effects.read.addAll(Effects.variablesOf(assign.value()));
      effects.mayFail = mayFail(assign.value());
      effects.written.add(assign.target());
    } else if (instruction instanceof Jump jump) {
      effects.read.addAll(Effects.variablesOf(jump.condition()));
    } else if (instruction instanceof Invoke invoke) {
      addCall(invoke, effects);
    } else if (instruction instanceof Instruction.Reinit) {
      effects.mayEndNote();
      effects.usage.read(Usage.TABLES);
      effects.usage.write(Usage.ANY_STATE);
    }
    addGlobals(effects);
    return effects;
  }

  private static boolean mayFail(Value value) {
    if (value instanceof Value.Apply apply) {
      return apply.function().has(Trait.MAY_FAIL, List.of(apply.argument()))
          || mayFail(apply.argument());
    }
    return value instanceof Value.Binary binary
        && (mayFail(binary.left()) || mayFail(binary.right()));
  }

  /** Its effects when a reinit runs it, apart from those of any reinit. */
  Effects effectsAtInit(Instruction instruction) {
    Effects effects = new Effects();
    effects.read.addAll(Effects.variablesOf(instruction));
    if (instruction instanceof Assign assign) {
      effects.written.add(assign.target());
    } else if (instruction instanceof Invoke invoke) {
      effects.written.addAll(invoke.outputs());
      addChangedValues(invoke, effects);
      if (invoke.opcode().has(Trait.CHANGES_TABLES, invoke.inputs())) {
        effects.usage.write(Usage.TABLES);
      }
      effects.isInMix = invoke.opcode() instanceof BusAccess;
    }
    noteUnpassedSignals(effects);
    addGlobals(effects);
    return effects;
  }

  /** A global signal that is read by no {@link BusAccess} must be in its variable at all times. */
  static void noteUnpassedSignals(Effects effects) {
    for (Variable variable : effects.read) {
      if (variable.home() == Variable.Home.GLOBAL && variable.type() == Type.AUDIO) {
        effects.usage.write(Usage.ANYTHING);
      }
    }
  }

  void addGlobals(Effects effects) {
    for (Variable variable : effects.read) {
      if (variable.home() == Variable.Home.GLOBAL) {
        effects.usage.read(numberOf(variable));
        effects.shares |= variable.type() != Type.INIT && variable.type() != Type.INIT_ARRAY;
      }
    }
    for (Variable variable : effects.written) {
      if (variable.home() == Variable.Home.GLOBAL) {
        effects.usage.write(numberOf(variable));
        effects.shares = true;
      }
    }
  }

  private void addCall(Invoke invoke, Effects effects) {
    Overload opcode = invoke.opcode();
    effects.isInMix = opcode instanceof BusAccess;
    effects.mayFail = opcode.has(Trait.MAY_FAIL, invoke.inputs());
    effects.reachesIntoOthers =
        opcode.has(Trait.REACHES_INTO_OTHERS, invoke.inputs())
            || opcode.has(Trait.CALLS_HOST, invoke.inputs());
    Footprint footprint =
        opcode instanceof Form form && !effects.reachesIntoOthers
            ? form.footprintOf(invoke, setup)
            : null;
    for (Value input : invoke.inputs()) {
      if (input instanceof Variable variable) {
        effects.read.add(variable);
        if (footprint != null && footprint.changesInputs() && variable.type() != Type.INIT) {
          effects.written.add(variable);
        }
      }
    }
    for (int i = 0; i < invoke.outputs().size(); i++) {
      Variable output = invoke.outputs().get(i);
      if (output.type() != Type.INIT && output.type() != Type.INIT_ARRAY) {
        effects.written.add(output);
        if (footprint != null && footprint.mayKeepOutput(i)) {
          effects.read.add(output);
        }
      }
    }
    addChangedValues(invoke, effects);
    if (footprint != null) {
      addState(footprint, effects);
    }
    if (effects.reachesIntoOthers) {
      effects.usage.write(Usage.ANYTHING);
    }
  }

  /** An opcode works on an array or a spectrum in place if it has no output, or takes both. */
  private static void addChangedValues(Invoke invoke, Effects effects) {
    boolean inPlace = invoke.outputs().isEmpty();
    for (Value input : invoke.inputs()) {
      inPlace |= input.type() == Type.SPECTRUM;
    }
    for (Value input : invoke.inputs()) {
      boolean spectrum = input.type() == Type.SPECTRUM && invoke.outputs().isEmpty();
      if (inPlace && invoke.opcode() instanceof Form && (input.type().isArray() || spectrum)) {
        effects.written.add((Variable) input);
      }
    }
  }

  private void addState(Footprint footprint, Effects effects) {
    effects.isLinked = footprint.isLinked();
    effects.isInMix = footprint.addsToOutput();
    for (Object state : footprint.reads()) {
      addState(state, false, effects);
    }
    for (Object state : footprint.writes()) {
      addState(state, true, effects);
    }
  }

  private void addState(Object state, boolean writes, Effects effects) {
    boolean onEngineThread = !(state instanceof Environment.Key<?> key) || key.needsEngineThread();
    Usage usage = effects.usage;
    if (writes || onEngineThread) {
      usage.write(numberOf(state));
    } else {
      usage.read(numberOf(state));
    }
    if (onEngineThread) {
      usage.read(Usage.ENGINE_THREAD);
    }
    if (state != Tables.KEY) {
      usage.read(Usage.ANY_STATE);
    }
    if (state == TableMaker.KEY) {
      usage.write(Usage.TABLES);
    } else if (state == FltkPanel.KEY) {
      usage.write(Usage.ANYTHING); // a widget's variable is some global one
    }
    effects.isInMix |= state == Footprint.Engine.OUTPUT;
    effects.shares |= writes || state != Tables.KEY;
  }

  private int numberOf(Object resource) {
    Integer number = numbers.get(resource);
    if (number == null) {
      number = Usage.FIRST_FREE + numbers.size();
      numbers.put(resource, number);
    }
    return number;
  }
}
