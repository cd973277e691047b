package org.notchwork.engine.codegen;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Program;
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
  private final CodeLoader loader = new CodeLoader();
  private final Loops loops = new Loops(loader);
  private final Map<Body, BodyCode> bodies = new IdentityHashMap<>();

  /**
   * The code of the user-defined opcodes that earlier programs defined, and this one has left
   * alone.
   */
  private final Map<UserOpcode, ProgramCode> inherited = new IdentityHashMap<>();

  public ProgramCode(Program program, Setup setup) {
    this.program = program;
    this.setup = setup;
  }

  /** The code of a program that was checked on top of this one's. */
  public ProgramCode followedBy(Program next) {
    ProgramCode code = new ProgramCode(next, setup);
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
    global().stretches();
    for (Program.Instrument instrument : program.instruments()) {
      of(instrument).stretches();
    }
    for (UserOpcode opcode : program.declared().opcodes()) {
      of(opcode).stretches();
    }
    loader.keepAllPromises();
  }

  BodyCode global() {
    return of(program.global(), false, false);
  }

  BodyCode of(Program.Instrument instrument) {
    return of(instrument.body(), !setup.sampleAccurate(), true);
  }

  BodyCode of(UserOpcode opcode) {
    return inherited
        .getOrDefault(opcode, this)
        .of(opcode.body(), false, receivesAsDeclared(opcode));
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

  private synchronized BodyCode of(Body body, boolean findsSends, boolean mayStrip) {
    BodyCode code = bodies.get(body);
    if (code == null) {
      BodyLayout layout = new BodyLayout(body, setup.ksmps(), findsSends, mayStrip);
      code = new BodyCode(layout, program.text(), setup, loader, loops);
      bodies.put(body, code);
    }
    return code;
  }

  Setup setup() {
    return setup;
  }
}
