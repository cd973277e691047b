package org.notchwork.engine.udo;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.engine.instance.Blueprint;
import org.notchwork.engine.instance.Stage;
import org.notchwork.lang.orchestra.Signature;

/** The idle instances of one user-defined opcode, which all its calls share. */
public final class OpcodePool {
  private final List<OpcodeInstance> idle = new ArrayList<>();

  private final Signature signature;
  private Blueprint blueprint;

  public OpcodePool(Blueprint blueprint, Signature signature) {
    this.blueprint = blueprint;
    this.signature = signature;
  }

  Signature signature() {
    return signature;
  }

  OpcodeInstance take(Stage stage) {
    return idle.isEmpty() ? new OpcodeInstance(stage, blueprint) : idle.remove(idle.size() - 1);
  }

  void giveBack(OpcodeInstance instance) {
    if (instance.blueprint() == blueprint) {
      idle.add(instance);
    }
  }

  /** Calls that hold an instance keep the old code until their notes end. */
  public void redefine(Blueprint code) {
    blueprint = code;
    idle.clear();
  }

  public void dropIdle() {
    idle.clear();
  }
}
