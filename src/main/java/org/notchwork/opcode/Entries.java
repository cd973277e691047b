package org.notchwork.opcode;

import java.util.List;
import org.notchwork.engine.Form;

/**
 * What a family's table is written to. A table asks before each entry, so that looking up one name
 * loads the class of one opcode.
 */
public interface Entries {
  /** Whether the forms of an opcode with these names are wanted, to be given to {@link #add}. */
  boolean wants(String... names);

  void add(List<Form> forms);

  default void add(Form... forms) {
    add(List.of(forms));
  }
}
