package org.notchwork.opcode.text;

import org.notchwork.opcode.Entries;

/** The table of the text family. */
public final class TextOpcodes {
  private TextOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("print")) table.add(Print.form());
    if (table.wants("prints")) table.add(PrintFormatted.once());
    if (table.wants("printks")) table.add(PrintFormatted.periodic());
    if (table.wants("printk")) table.add(PrintPeriodically.form());
    if (table.wants("printk2")) table.add(PrintChanges.form());
    if (table.wants("printf")) table.add(PrintOnTrigger.performed());
    if (table.wants("printf_i")) table.add(PrintOnTrigger.atInit());
    if (table.wants("puts")) table.add(PutString.form());
    if (table.wants("sprintf")) table.add(Format.atInit());
    if (table.wants("sprintfk")) table.add(Format.performed());
    if (table.wants("strcpy", "=", "init")) table.add(Strings.copy());
    if (table.wants("strcat")) table.add(Strings.concatenate());
    if (table.wants("strcmp")) table.add(Strings.compare());
    if (table.wants("strget")) table.add(Strings.get());
    if (table.wants("strset")) table.add(Strings.set());
    if (table.wants("display")) table.add(Undrawn.display());
    if (table.wants("dispfft")) table.add(Undrawn.spectrum());
  }
}
