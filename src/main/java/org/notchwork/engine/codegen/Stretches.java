package org.notchwork.engine.codegen;

import org.notchwork.engine.instance.Code;

/** Several stretches as one piece of code. */
final class Stretches extends Code {
  private final Code[] stretches;
  private final int[] stretchOfLabel;

  Stretches(Code[] stretches, int[] stretchOfLabel) {
    this.stretches = stretches;
    this.stretchOfLabel = stretchOfLabel;
  }

  @Override
  public int init(int entry) {
    return run(true, entry, 0, 0);
  }

  @Override
  public int perform(int entry, int from, int to) {
    return run(false, entry, from, to);
  }

  private int run(boolean init, int label, int from, int to) {
    int entry = label;
    int index = label == TOP ? 0 : stretchOfLabel[label];
    while (entry != DONE && index < stretches.length) {
      entry = init ? stretches[index].init(entry) : stretches[index].perform(entry, from, to);
      index = entry < 0 ? index + 1 : stretchOfLabel[entry];
    }
    return DONE;
  }
}
