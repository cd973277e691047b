package org.notchwork.engine;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.orchestra.Signature;

/** The idle instances of one user-defined opcode, which all its calls share. */
public final class OpcodePool {
  private final List<OpcodeInstance> idle = new ArrayList<>();
  private final Blueprint blueprint;
  private final Signature signature;

  public OpcodePool(Blueprint blueprint, Signature signature) {
    this.blueprint = blueprint;
    this.signature = signature;
  }

  Signature signature() {
    return signature;
  }

  OpcodeInstance take(Environment environment) {
    return idle.isEmpty()
        ? new OpcodeInstance(environment, blueprint)
        : idle.remove(idle.size() - 1);
  }

  void giveBack(OpcodeInstance instance) {
    idle.add(instance);
  }

  void dropIdle() {
    idle.clear();
  }
}
