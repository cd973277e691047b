package org.notchwork.lang.orchestra;

import java.util.Collection;
import java.util.List;

/** The opcodes that an orchestra may call without defining them. */
public interface Vocabulary {
  /** The forms of an opcode in the order that they are tried; empty for an unknown name. */
  List<? extends Overload> formsOf(String name);

  /** Every name that an orchestra can write. */
  Collection<String> names();

  /** Whether an opcode is a front end's, so that the orchestra's own of that name hides it. */
  default boolean givesWay(String name) {
    return false;
  }
}
