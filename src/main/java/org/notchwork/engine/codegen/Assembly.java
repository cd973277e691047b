package org.notchwork.engine.codegen;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Activation;
import org.notchwork.engine.instance.Blueprint;
import org.notchwork.engine.instance.BusUse;
import org.notchwork.engine.instance.Code;
import org.notchwork.engine.instance.StripCode;
import org.notchwork.engine.plan.BusAccess;
import org.notchwork.engine.plan.Excerpt;
import org.notchwork.engine.plan.StripPlan;
import org.notchwork.engine.strip.BusTransfer;
import org.notchwork.engine.strip.Formula;
import org.notchwork.engine.strip.InstanceParts;
import org.notchwork.engine.strip.StripRunner;
import org.notchwork.engine.udo.UserOpcodeCall;
import org.notchwork.lang.orchestra.Instruction.Invoke;
import org.notchwork.lang.orchestra.UserOpcode;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Text;

/** The variables, opcodes and code of one instance. Its strips are bound when a note wants them. */
final class Assembly implements Blueprint.Parts, InstanceParts, ToDoubleFunction<Value> {
  private final BodyCode classes;
  private final BodyLayout layout;
  private final Linker linker;
  private final Activation instance;
  private final Map<Variable, Object> locals = new IdentityHashMap<>();
  private final Opcode[] opcodes;
  private final Code code;
  private final Object[] inputs;
  private final Object[] outputs;
  private final Map<StripPlan, StripCode> strips = new IdentityHashMap<>(2);

  Assembly(BodyCode classes, Linker linker, Activation instance) {
    this.classes = classes;
    this.linker = linker;
    this.instance = instance;
    layout = classes.layout;
    opcodes = new Opcode[layout.body.instructions().size()];
    code = bind(classes.whole());
    inputs = storage(layout.body.inputs());
    outputs = storage(layout.body.outputs());
  }

  @Override
  public Code code() {
    return code;
  }

  @Override
  public Object[] inputs() {
    return inputs;
  }

  @Override
  public Object input(int index) {
    return inputs[index];
  }

  @Override
  public Object[] outputs() {
    return outputs;
  }

  @Override
  public @Nullable StripCode strips(boolean led) {
    StripPlan plan = layout.takesStrips ? layout.outline.planFor(this, led) : null;
    if (plan != null && !strips.containsKey(plan)) {
      strips.put(plan, new StripRunner(plan, instance, this));
    }
    return strips.get(plan);
  }

  @Override
  public BusUse[] busUses() {
    return layout.outline.busUsesFor(this);
  }

  @Override
  public double applyAsDouble(Value condition) {
    return new Formula(condition, this, linker.setup()).get();
  }

  @Override
  public Object storageOf(Value value) {
    return linker.storageOf(value, instance, locals);
  }

  @Override
  public Code codeOf(Excerpt excerpt) {
    return bind(classes.of(excerpt));
  }

  private Code bind(BodyCode.Classes listing) {
    Code[] stretches = new Code[listing.stretches().size()];
    for (int i = 0; i < stretches.length; i++) {
      stretches[i] = bind(listing.stretches().get(i));
    }
    return stretches.length == 1
        ? stretches[0]
        : new Stretches(stretches, listing.stretchOfLabel());
  }

  private Code bind(BodyCode.Generated stretch) {
    Object[] slots = new Object[stretch.slots().size()];
    for (int i = 0; i < slots.length; i++) {
      Object slot = stretch.slots().get(i);
      if (slot instanceof Variable variable) {
        slots[i] = storageOf(variable);
      } else if (slot instanceof String literal) {
        slots[i] = new Text(literal);
      } else {
        slots[i] =
            slot instanceof Form pure ? pure.function(linker.setup()) : opcodeAt((Integer) slot);
      }
    }
    return stretch.prototype().bind(instance, slots);
  }

  @Override
  public Opcode opcodeAt(int index) {
    if (opcodes[index] == null) {
      Invoke invoke = (Invoke) layout.body.instructions().get(index);
      Call call = new Call(instance, invoke, storage(invoke.outputs()), storage(invoke.inputs()));
      instance.instruction = index;
      if (invoke.opcode() instanceof UserOpcode own) {
        boolean last = index == layout.lastPerformed;
        opcodes[index] = new UserOpcodeCall(call, instance, linker.poolOf(own), last);
      } else if (invoke.opcode() instanceof BusAccess access) {
        opcodes[index] = new BusTransfer(call, instance, access, linker.busOf(access.signal()));
      } else {
        opcodes[index] = linker.create((Form) invoke.opcode(), invoke.inputs(), call);
      }
    }
    return opcodes[index];
  }

  private Object[] storage(List<? extends Value> values) {
    Object[] storage = new Object[values.size()];
    for (int i = 0; i < storage.length; i++) {
      storage[i] = storageOf(values.get(i));
    }
    return storage;
  }
}
