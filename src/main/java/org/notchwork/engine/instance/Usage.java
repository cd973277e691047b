package org.notchwork.engine.instance;

import java.util.BitSet;

/**
 * The shared things that some code touches in the performance pass, by number: global variables,
 * the state that opcodes ask for, and a few that every piece has.
 */
public final class Usage {
  /** It may do anything to any note. */
  public static final int ANYTHING = 0;

  /** It starts, stops or counts notes, which ends a span. */
  public static final int NOTES = 1;

  /** It needs the clock or the messages, which are the engine's own thread's. */
  public static final int ENGINE_THREAD = 2;

  /** Any state of opcodes but the tables. They all read this, and a reinit writes it. */
  public static final int ANY_STATE = 3;

  public static final int TABLES = 4;
  public static final int CHANNELS = 5;
  public static final int AUDIO_INPUT = 6;
  public static final int FIRST_FREE = 7;

  private final BitSet touched = new BitSet();
  private final BitSet written = new BitSet();

  public void read(int resource) {
    touched.set(resource);
  }

  public void write(int resource) {
    touched.set(resource);
    written.set(resource);
  }

  public void add(Usage other) {
    touched.or(other.touched);
    written.or(other.written);
  }

  public void clear() {
    touched.clear();
    written.clear();
  }

  public boolean touches(int resource) {
    return touched.get(resource);
  }

  /** To be read only. */
  public BitSet touched() {
    return touched;
  }

  /** To be read only. */
  public BitSet written() {
    return written;
  }

  /** Whether the order of the two matters. */
  public boolean conflictsWith(Usage other) {
    return written.intersects(other.touched) || touched.intersects(other.written);
  }
}
