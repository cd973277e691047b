package org.notchwork.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.notchwork.lang.orchestra.Trait;

/**
 * An opcode's entry in its family's table: what it does, in one line, and its forms in the order
 * that they are tried. A table is a switch, so that looking up a name loads only that opcode.
 */
public record Row(String summary, List<Form> forms) {
  public static Row row(String summary, Function<Call, Opcode> factory) {
    return row(summary, Form.of(factory));
  }

  public static Row row(String summary, Form... forms) {
    return new Row(summary, List.of(forms));
  }

  public static Row row(String summary, List<Form> forms) {
    return new Row(summary, forms);
  }

  public Row with(Trait trait) {
    Form.with(trait, forms);
    return this;
  }

  public Row and(Form... more) {
    return and(List.of(more));
  }

  public Row and(List<Form> more) {
    List<Form> all = new ArrayList<>(forms);
    all.addAll(more);
    return new Row(summary, all);
  }
}
