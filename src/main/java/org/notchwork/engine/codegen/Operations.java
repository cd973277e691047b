package org.notchwork.engine.codegen;

import java.util.Arrays;
import org.notchwork.engine.instance.Activation;
import org.notchwork.unit.Opcode;

/** What generated code calls for anything that is more than one JVM instruction. */
public final class Operations {
  private Operations() {}

  public static double tied(Activation instance) {
    return instance.isTied() && !instance.isReinitialising() ? 1 : 0;
  }

  public static double reinitialising(Activation instance) {
    return instance.isReinitialising() ? 1 : 0;
  }

  public static void takePart(double[] part, double[] block, int frame, int length) {
    for (int i = 0; i < length; i++) {
      part[i] = block[frame + i];
    }
  }

  public static void putPart(double[] part, double[] block, int frame, int length) {
    for (int i = 0; i < length; i++) {
      block[frame + i] = part[i];
    }
  }

  /** Zeroes the part of a block that lies outside a sample-accurate note. */
  public static void clearEdges(double[] signal, int from, int to, Activation instance) {
    Arrays.fill(signal, 0, from, 0);
    Arrays.fill(signal, to, instance.ksmps(), 0);
  }

  /** One call site for all kinds of opcode, so that the JIT inlines none of them. */
  public static void perform(Opcode opcode, int from, int to) {
    opcode.perform(from, to);
  }
}
