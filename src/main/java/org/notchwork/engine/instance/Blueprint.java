package org.notchwork.engine.instance;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.unit.Site;

/** The compiled body of an instrument or a user-defined opcode, from which instances are made. */
public interface Blueprint {
  /** The parts of one instance. */
  interface Parts {
    Code code();

    /** The variables of xin. */
    Object[] inputs();

    /** The arguments of xout. */
    Object[] outputs();

    /**
     * The strips for the way that the present note takes through the body, with or without a lead.
     * Null if it is better taken period by period.
     */
    @Nullable StripCode strips(boolean led);

    /** What the present note does with each of the {@link Blueprint#buses}. */
    BusUse[] busUses();
  }

  Parts build(Activation instance);

  /** What the performance pass touches, with the user-defined opcodes that it calls. */
  Usage usage();

  /** The global signals that it touches, which its usage leaves out. */
  Bus[] buses();

  /** The highest p-field that the code names; at least 3. */
  int highestPField();

  /** Whether the performance pass has anything to do. */
  boolean performs();

  /** Whether xout hands an output over at init too, which it does unless that is k- or a-rate. */
  boolean sendsAtInit(int output);

  /** The local ksmps for which there is a {@link Code#performParts}; 0 if there is none. */
  int partLength();

  /** The place of an instruction. */
  Site siteOf(int instruction);

  Site siteOf(Instruction.Invoke call);
}
