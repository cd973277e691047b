package org.notchwork.lang.orchestra;

/**
 * A fact about a call that matters to a whole piece. Forms declare them; the program sums them up.
 */
public enum Trait {
  /**
   * Ordinary arguments may make it end a note that is well under way, as an index out of range
   * does.
   */
  MAY_FAIL,
  /** All that it does is to set its inputs, which are a-rate variables, to 0 in each period. */
  ZEROES_ITS_INPUTS,
  /** Its init makes, writes or frees a table. */
  CHANGES_TABLES,
  /** All that it does is to add its second input to its first, which are a-rate variables. */
  ADDS_TO_ITS_INPUT,
  /** It runs other code, or shares variables with it, so that notes must be performed in step. */
  REACHES_INTO_OTHERS,
  READS_AUDIO_INPUT,
  /** What follows the call in its body is initialised, but never performed. */
  ENDS_PERFORMANCE_PASS,
  MAY_END_PERFORMANCE,
  ENDS_OTHER_NOTES,
  /** Its first input names a channel that the host may have set. */
  READS_CHANNEL,
  /** It adds a control to the piece's panel. */
  MAKES_WIDGETS,
  /** It asks what a panel's widgets look like. */
  READS_WIDGETS,
  /** It makes a file, which takes the user's --write-in. */
  WRITES_FILES,
  /** That file's name is computed, or is not a plain one within the working folder. */
  MAY_WRITE_ANYWHERE,
  /** It runs code of the host's, whose effects reach outside the performance. */
  CALLS_HOST
}
