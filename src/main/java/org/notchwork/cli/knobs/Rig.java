package org.notchwork.cli.knobs;

import java.util.List;

/** A model or a patch, with its settings. One thread at a time changes them; any may read them. */
interface Rig {
  /** The options of apply that give this effect. */
  Arguments arguments();

  List<Knob> knobs();

  List<String> presets();

  /** The place of the chosen one among them, or -1. */
  int preset();

  /** The same effect, starting anew from a preset, or from its defaults for -1. */
  Rig withPreset(int index);

  /**
   * Changes one of its knobs, or throws and changes nothing.
   *
   * @return whether only a new voice can play the change, or play it with no click
   */
  boolean set(Knob knob, double value);

  /** Whether a voice can say what its response is, so that it need not be measured. */
  boolean isExact();

  /** The share of a voice in the output. */
  default double mix() {
    return 1;
  }

  /** One that is not heard says nothing of its troubles. */
  Voice open(boolean heard);

  /** From any thread: ends its voices for good, even those that are stuck in a loop. */
  default void cancel() {}
}
