package org.notchwork.engine.codegen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.notchwork.engine.instance.Activation;
import org.notchwork.engine.instance.Bus;
import org.notchwork.engine.instance.LinkedProgram;
import org.notchwork.engine.udo.OpcodePool;
import org.notchwork.lang.orchestra.Program;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.UserOpcode;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;
import org.notchwork.lang.source.MappedText;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.Setup;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Storage;
import org.notchwork.unit.value.Text;

/**
 * Binds generated code to one performance: its global variables, and its pools of user-defined
 * opcodes.
 */
public final class Linker implements LinkedProgram {
  /** The front end, for text that comes while the performance runs. */
  public interface Compiler {
    ProgramCode next(ProgramCode latest, MappedText text);
  }

  private final Setup setup;
  private final Compiler compiler;
  private final boolean heard;
  private final Map<Variable, Bus> buses = new IdentityHashMap<>();
  private final Map<Variable, Object> globals = new IdentityHashMap<>();
  private final Map<String, OpcodePool> pools = new HashMap<>();
  private final Map<String, UserOpcode> opcodes = new HashMap<>();
  private volatile ProgramCode latest;
  private boolean allInStep;

  public Linker(ProgramCode code, Compiler compiler) {
    this(code, compiler, true);
  }

  private Linker(ProgramCode code, Compiler compiler, boolean heard) {
    this.setup = code.setup();
    this.compiler = compiler;
    this.heard = heard;
    latest = code;
    link(code);
  }

  /** For a rehearsal, in which the calls that would reach the host, or cut it short, do nothing. */
  public static Linker unheard(ProgramCode code, Compiler compiler) {
    return new Linker(code, compiler, false);
  }

  private void link(ProgramCode code) {
    latest = code;
    allInStep |= code.isAllInStep();
    for (UserOpcode opcode : code.program().declared().opcodes()) {
      OpcodePool pool = pools.get(opcode.key());
      UserOpcode earlier = opcodes.put(opcode.key(), opcode);
      allInStep |= earlier != null && earlier != opcode;
      if (earlier != opcode && pool != null) {
        pool.redefine(new BodyBlueprint(code.of(opcode), this));
      }
    }
  }

  @Override
  public Definition globalCode() {
    return new Definition(new BodyBlueprint(latest.global(), this), List.of(), Map.of());
  }

  @Override
  public List<Definition> instruments() {
    List<Definition> instruments = new ArrayList<>();
    for (Program.Instrument instrument : latest.program().instruments()) {
      instruments.add(
          new Definition(
              new BodyBlueprint(latest.of(instrument), this),
              instrument.numbers(),
              instrument.names()));
    }
    return instruments;
  }

  @Override
  public Addition revise(MappedText text) {
    return new Addition(text);
  }

  /** More text and its code. */
  public final class Addition implements Revision {
    private final MappedText text;
    private ProgramCode base = latest;
    private ProgramCode code;

    private Addition(MappedText text) {
      this.text = text;
      code = compiler.next(base, text);
    }

    public ProgramCode code() {
      return code;
    }

    @Override
    public void apply() {
      if (base != latest) { // other text came first
        base = latest;
        code = compiler.next(base, text);
      }
      link(code);
    }

    @Override
    public void undo() {
      link(base);
    }
  }

  @Override
  public void dropIdleOpcodes() {
    for (OpcodePool pool : pools.values()) {
      pool.dropIdle();
    }
  }

  Setup setup() {
    return setup;
  }

  Opcode create(Form form, List<Value> inputs, Call call) {
    boolean skipped =
        !heard
            && (form.has(Trait.CALLS_HOST, inputs) || form.has(Trait.MAY_END_PERFORMANCE, inputs));
    return skipped ? new Opcode(call) {} : form.create(call);
  }

  Bus busOf(Variable signal) {
    if (!buses.containsKey(signal)) {
      buses.put(signal, new Bus((double[]) storageIn(globals, signal)));
    }
    return Objects.requireNonNull(buses.get(signal));
  }

  /** Whether usages cannot be trusted, as when later text has changed what earlier code calls. */
  boolean isAllInStep() {
    return allInStep;
  }

  OpcodePool poolOf(UserOpcode called) {
    OpcodePool pool = pools.get(called.key());
    if (pool == null) {
      UserOpcode opcode = Objects.requireNonNull(opcodes.get(called.key()));
      pool = new OpcodePool(new BodyBlueprint(latest.of(opcode), this), opcode.signature());
      pools.put(opcode.key(), pool);
    }
    return pool;
  }

  /** The storage of a variable, constant or literal, as one instance sees it. */
  Object storageOf(Value value, Activation instance, Map<Variable, Object> locals) {
    if (value instanceof Value.Constant constant) {
      return new Control(constant.value());
    }
    if (value instanceof Value.Literal literal) {
      return new Text(literal.value());
    }
    Variable variable = (Variable) value;
    return switch (variable.home()) {
      case LOCAL -> storageIn(locals, variable);
      case GLOBAL -> storageIn(globals, variable);
      case P_FIELD -> instance.pField(variable.number());
      case HEADER -> headerVariable(variable.name(), instance);
    };
  }

  private Object storageIn(Map<Variable, Object> home, Variable variable) {
    Object storage = home.get(variable);
    if (storage == null) {
      storage = Storage.of(variable.type(), setup.ksmps());
      home.put(variable, storage);
    }
    return storage;
  }

  private Control headerVariable(String name, Activation instance) {
    return switch (name) {
      case "kr" -> instance.krVariable();
      case "ksmps" -> instance.ksmpsVariable();
      case "sr" -> new Control(setup.sampleRate());
      case "nchnls" -> new Control(setup.channels());
      case "nchnls_i" -> new Control(setup.inputChannels());
      case "0dbfs" -> new Control(setup.fullScale());
      default -> new Control(setup.tuning());
    };
  }
}
