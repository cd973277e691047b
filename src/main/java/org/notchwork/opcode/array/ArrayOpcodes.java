package org.notchwork.opcode.array;

import org.notchwork.opcode.Entries;
import org.notchwork.orchestra.Operator;

/** The table of the array family. The names in brackets are what indexing compiles to. */
public final class ArrayOpcodes {
  private ArrayOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("fillarray")) table.add(Fill.forms());
    if (table.wants("lenarray")) table.add(Length.forms());
    if (table.wants("init")) table.add(Allocate.forms());
    if (table.wants("=")) table.add(Copy.forms());
    if (table.wants("i")) table.add(Element.initialValue());
    if (table.wants("[]")) table.add(Element.readers());
    if (table.wants("[]=")) table.add(Element.writers());
    if (table.wants("[]init")) table.add(Element.initialisers());
    if (table.wants("[]")) table.add(Sample.reader());
    if (table.wants("[]=")) table.add(Sample.writer());
    if (table.wants("+")) table.add(Arithmetic.forms(Operator.ADD));
    if (table.wants("-")) table.add(Arithmetic.forms(Operator.SUBTRACT));
    if (table.wants("*")) table.add(Arithmetic.forms(Operator.MULTIPLY));
    if (table.wants("/")) table.add(Arithmetic.forms(Operator.DIVIDE));
    if (table.wants("%")) table.add(Arithmetic.forms(Operator.MODULO));
    if (table.wants("^")) table.add(Arithmetic.forms(Operator.POWER));
  }
}
