package org.notchwork.engine.codegen;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.notchwork.engine.instance.Activation;
import org.notchwork.engine.instance.Blueprint;
import org.notchwork.engine.instance.Code;
import org.notchwork.engine.instance.Send;
import org.notchwork.engine.udo.UserOpcodeCall;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.UserOpcode;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.Reach;
import org.notchwork.unit.Site;
import org.notchwork.unit.value.Text;

/** Makes instances of one body for one performance. */
final class BodyBlueprint implements Blueprint {
  private final Body body;
  private final Linker linker;
  private final BodyLayout layout;
  private final BodyCode code;

  BodyBlueprint(BodyCode code, Linker linker) {
    this.code = code;
    this.linker = linker;
    layout = code.layout;
    body = layout.body;
  }

  @Override
  public Parts build(Activation instance) {
    return new Assembly(instance).parts();
  }

  /** The making of one instance. */
  private final class Assembly {
    private final Activation instance;
    private final Map<Variable, Object> locals = new IdentityHashMap<>();
    private final Map<Integer, Opcode> opcodes = new HashMap<>();
    private Reach reach = layout.reach;

    Assembly(Activation instance) {
      this.instance = instance;
    }

    Parts parts() {
      List<BodyCode.Generated> generated = code.stretches();
      Code[] stretches = new Code[generated.size()];
      for (int i = 0; i < stretches.length; i++) {
        stretches[i] = code(generated.get(i));
      }

      return new Parts(
          stretches,
          storage(body.inputs()),
          storage(body.outputs()),
          reach,
          sendsTo(layout.sends),
          sendsTo(layout.returns),
          null);
    }

    private Send[] sendsTo(List<Variable> signals) {
      Send[] sends = new Send[signals.size()];
      for (int i = 0; i < sends.length; i++) {
        sends[i] = sendTo(signals.get(i));
      }
      return sends;
    }

    public Send sendTo(Variable signal) {
      return linker.sendTo(signal);
    }

    public Object storageOf(Value value) {
      return linker.storageOf(value, instance, locals);
    }

    public Call callAt(int index) {
      Instruction.Invoke invoke = (Instruction.Invoke) body.instructions().get(index);
      return new Call(instance, invoke, storage(invoke.outputs()), storage(invoke.inputs()));
    }

    public Opcode opcodeAt(int index) {
      return Objects.requireNonNull(opcodes.get(index));
    }

    private Code code(BodyCode.Generated stretch) {
      Object[] slots = new Object[stretch.slots().size()];
      for (int i = 0; i < slots.length; i++) {
        Object slot = stretch.slots().get(i);
        if (slot instanceof Variable variable) {
          slots[i] = layout.sends.contains(variable) ? sendTo(variable) : storageOf(variable);
        } else if (slot instanceof String literal) {
          slots[i] = new Text(literal);
        } else {
          slots[i] =
              slot instanceof Form pure ? pure.function(linker.setup()) : opcode((Integer) slot);
        }
      }
      return stretch.prototype().bind(instance, slots);
    }

    private Opcode opcode(int index) {
      Instruction.Invoke invoke = (Instruction.Invoke) body.instructions().get(index);
      Call call = callAt(index);
      instance.instruction = index;
      Opcode opcode =
          invoke.opcode() instanceof UserOpcode own
              ? new UserOpcodeCall(
                  call, instance, linker.poolOf(own), index == layout.lastPerformed)
              : linker.create((Form) invoke.opcode(), invoke.inputs(), call);
      if (invoke.opcode().performs()) {
        org.notchwork.unit.Footprint print = call.footprint();
        reach =
            reach.wider(
                print.writes().contains(org.notchwork.unit.Footprint.Engine.NOTES)
                        || print.writes().size() > 0
                    ? Reach.EXCLUSIVE
                    : Reach.OUTPUT);
        opcodes.put(index, opcode);
      }
      return opcode;
    }

    private Object[] storage(List<? extends Value> values) {
      Object[] storage = new Object[values.size()];
      for (int i = 0; i < storage.length; i++) {
        storage[i] = storageOf(values.get(i));
      }
      return storage;
    }
  }

  @Override
  public int highestPField() {
    return body.highestPField();
  }

  @Override
  public boolean performs() {
    return layout.lastPerformed >= 0;
  }

  @Override
  public boolean sendsAtInit(int output) {
    Type type = body.outputs().get(output).type();
    return type != Type.CONTROL && type != Type.AUDIO;
  }

  @Override
  public int partLength() {
    return layout.partLength;
  }

  @Override
  public int stretchOf(int label) {
    return layout.stretchOfLabel[label];
  }

  @Override
  public Site siteOf(int index) {
    Instruction instruction = body.instructions().isEmpty() ? null : body.instructions().get(index);
    if (instruction instanceof Instruction.Invoke invoke) {
      String name = invoke.name().startsWith("#") ? invoke.name().substring(1) : invoke.name();
      boolean word = Character.isLetter(name.charAt(0));
      return new Site(word ? name : "", code.positionOf(invoke.at()));
    }
    int at = instruction instanceof Instruction.Assign assign ? assign.at() : 0;
    return new Site(
        "", code.positionOf(instruction instanceof Instruction.Jump jump ? jump.at() : at));
  }
}
