package org.notchwork.lang.orchestra;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One form of an opcode, as far as the checker needs to know it. */
public interface Overload {
  Signature signature();

  /** Whether it has work in the performance pass, beyond the init pass. */
  boolean performs();

  /** Whether it maps one number to another with no state, so that it can sit inside a loop. */
  boolean isPure();

  /** What Notchwork lacks for a call with these inputs, if they already show it. */
  default @Nullable String lack(List<Value> inputs) {
    return null;
  }

  /** Whether a fact holds for a call with these inputs. */
  default boolean has(Trait trait, List<Value> inputs) {
    return false;
  }
}
