package org.notchwork.engine.codegen;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.notchwork.engine.plan.Survey;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Instruction.Invoke;
import org.notchwork.lang.orchestra.Program;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.UserOpcode;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.unit.Setup;

/**
 * The JVM classes of one program, each generated when it is first wanted. All performances of a
 * piece share them, and so what the JIT has made of them. They are collected once nothing runs
 * them.
 */
public final class ProgramCode {
  private final Program program;
  private final Setup setup;
  private final Survey survey;
  private final boolean allInStep;
  private final CodeLoader loader = new CodeLoader();
  private final Loops loops = new Loops(loader);
  private final Map<Body, BodyCode> bodies = new IdentityHashMap<>();

  /**
   * The code of the user-defined opcodes that earlier programs defined, and this one has left
   * alone.
   */
  private final Map<UserOpcode, ProgramCode> inherited = new IdentityHashMap<>();

  public ProgramCode(Program program, Setup setup) {
    this(program, setup, new Survey(setup));
  }

  private ProgramCode(Program program, Setup setup, Survey survey) {
    this.program = program;
    this.setup = setup;
    this.survey = survey;
    boolean entangled = false;
    for (Invoke call : program.calls()) {
      entangled |=
          !call.opcode().performs() && call.opcode().has(Trait.REACHES_INTO_OTHERS, call.inputs());
    }
    allInStep = entangled;
  }

  /** Whether some init may tie notes together in a way that no statement of theirs shows. */
  boolean isAllInStep() {
    return allInStep;
  }

  /** The code of a program that was checked on top of this one's. */
  public ProgramCode followedBy(Program next) {
    ProgramCode code = new ProgramCode(next, setup, survey);
    for (UserOpcode opcode : next.declared().opcodes()) {
      if (program.declared().opcodes().contains(opcode)) {
        code.inherited.put(opcode, inherited.getOrDefault(opcode, this));
      }
    }
    return code;
  }

  public Program program() {
    return program;
  }

  /** Generates every class now, so that no note has to. */
  public void generateAll() {
    global().whole();
    for (Program.Instrument instrument : program.instruments()) {
      of(instrument).whole();
    }
    for (UserOpcode opcode : program.declared().opcodes()) {
      of(opcode).whole();
    }
    loader.keepAllPromises();
  }

  BodyCode global() {
    return of(program.global(), false);
  }

  BodyCode of(Program.Instrument instrument) {
    return of(instrument.body(), true);
  }

  BodyCode of(UserOpcode opcode) {
    return inherited.getOrDefault(opcode, this).of(opcode.body(), receivesAsDeclared(opcode));
  }

  /** If xin gives a k-rate argument an i-rate name, that variable changes in each period. */
  private static boolean receivesAsDeclared(UserOpcode opcode) {
    List<Value.Variable> received = opcode.body().inputs();
    for (int i = 0; i < received.size(); i++) {
      if (received.get(i).type() != opcode.signature().inputs().get(i).type()) {
        return false;
      }
    }
    return true;
  }

  private synchronized BodyCode of(Body body, boolean mayStrip) {
    BodyCode code = bodies.get(body);
    if (code == null) {
      BodyLayout layout =
          new BodyLayout(survey.outline(body), setup.ksmps(), mayStrip && !setup.sampleAccurate());
      code = new BodyCode(layout, program.text(), setup, loader, loops);
      bodies.put(body, code);
    }
    return code;
  }

  Setup setup() {
    return setup;
  }
}
