package org.notchwork.engine.instance;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Reach;
import org.notchwork.unit.Site;

/** The compiled body of an instrument or a user-defined opcode, from which instances are made. */
public interface Blueprint {

  /**
   * The parts of one instance.
   *
   * @param inputs the variables of xin
   * @param outputs the arguments of xout
   * @param reach how far performing them goes
   * @param sends the global signals that they only add to
   * @param returns the other global signals that they touch, which the reach leaves out
   * @param strips null if the body must be taken period by period
   */
  record Parts(
      Code[] stretches,
      Object[] inputs,
      Object[] outputs,
      Reach reach,
      Send[] sends,
      Send[] returns,
      @Nullable StripCode strips) {}

  Parts build(Activation instance);

  /** The highest p-field that the code names; at least 3. */
  int highestPField();

  /** Whether the performance pass has anything to do. */
  boolean performs();

  /** Whether xout hands an output over at init too, which it does unless that is k- or a-rate. */
  boolean sendsAtInit(int output);

  /** The local ksmps for which there is a {@link Code#performParts}; 0 if there is none. */
  int partLength();

  /** The index of the stretch that holds a label. */
  int stretchOf(int label);

  /** The place of an instruction. */
  Site siteOf(int instruction);
}
