package org.notchwork.engine.strip;

import org.notchwork.engine.instance.Code;
import org.notchwork.engine.plan.Excerpt;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.unit.Opcode;

/** The variables, opcodes and code of the instance that a plan is carried out for. */
public interface InstanceParts {
  Object storageOf(Value value);

  /** The variable of an argument of xin. */
  Object input(int index);

  Opcode opcodeAt(int instruction);

  Code codeOf(Excerpt excerpt);
}
