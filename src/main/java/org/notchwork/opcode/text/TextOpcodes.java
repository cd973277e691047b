package org.notchwork.opcode.text;

import org.notchwork.unit.Entries;
import org.notchwork.unit.InitStep;

/** The table of the text family. */
public final class TextOpcodes {
  private TextOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("print", "Prints i-rate values with their names")) {
      table.add(Print.form());
    }
    if (table.wants("prints", "Prints formatted text at init")) {
      table.add(PrintFormatted.once());
    }
    if (table.wants("printks", "Prints formatted text at intervals")) {
      table.add(PrintFormatted.periodic());
    }
    if (table.wants("printks2", "Prints formatted text whenever a value changes")) {
      table.add(PrintEachPeriod.onChange());
    }
    if (table.wants("printsk", "Prints formatted text in every period")) {
      table.add(PrintEachPeriod.always(""));
    }
    if (table.wants("println", "Prints a formatted line in every period")) {
      table.add(PrintEachPeriod.always("\n"));
    }
    if (table.wants("printk", "Prints a value at intervals")) {
      table.add(PrintPeriodically.form());
    }
    if (table.wants("printk2", "Prints a value whenever it changes")) {
      table.add(PrintChanges.form());
    }
    if (table.wants("printf", "Prints formatted text on a trigger")) {
      table.add(PrintOnTrigger.performed());
    }
    if (table.wants("printf_i", "Prints formatted text at init, if a trigger is above 0")) {
      table.add(PrintOnTrigger.atInit());
    }
    if (table.wants("puts", "Prints a string on a trigger")) {
      table.add(PutString.form());
    }
    if (table.wants("printarray", "Prints an array")) {
      table.add(PrintArray.forms());
    }
    if (table.wants("ftprint", "Prints a table")) {
      table.add(PrintTable.form());
    }
    if (table.wants("display", "Would draw a signal; draws nothing")) {
      table.add(Undrawn.display());
    }
    if (table.wants("dispfft", "Would draw a spectrum; draws nothing")) {
      table.add(Undrawn.spectrum());
    }
    if (table.wants("sprintf", "Formats a string at init")) {
      table.add(Format.atInit());
    }
    if (table.wants("sprintfk", "Formats a string in every period")) {
      table.add(Format.performed());
    }
    if (table.wants("S", "A number as a string")) {
      table.add(Strings.ofNumber());
    }
    if (table.wants("strcpy = init", "Copies a string")) {
      table.add(StringCopy.atInit());
    }
    if (table.wants("strcpyk", "Copies a string in every period")) {
      table.add(StringCopy.performed());
    }
    if (table.wants("strcat", "Joins two strings at init")) {
      table.add(InitStep.form("SOut <- SFirst, SSecond", Strings::concatenate));
    }
    if (table.wants("strcatk", "Joins two strings in every period")) {
      table.add(InitStep.repeated("SOut <- SFirst, SSecond", Strings::concatenate));
    }
    if (table.wants("strcmp", "Orders two strings at init")) {
      table.add(InitStep.form("iOrder <- SFirst, SSecond", Strings::compare));
    }
    if (table.wants("strcmpk", "Orders two strings in every period")) {
      table.add(InitStep.repeated("kOrder <- SFirst, SSecond", Strings::compare));
    }
    if (table.wants("strget", "Gives a numbered string, or a string p-field")) {
      table.add(Strings.get());
    }
    if (table.wants("strset", "Gives a string a number")) {
      table.add(Strings.set());
    }
    if (table.wants("strlen", "A string's length")) {
      table.add(InitStep.form("iLength <- SText", Characters::length));
    }
    if (table.wants("strlenk", "A string's length, in every period")) {
      table.add(InitStep.repeated("kLength <- SText", Characters::length));
    }
    if (table.wants("strchar", "The code of a string's character")) {
      table.add(InitStep.form("iCode <- SText, iPosition=0", Characters::code));
    }
    if (table.wants("strchark", "The code of a string's character, in every period")) {
      table.add(InitStep.repeated("kCode <- SText, kPosition=0", Characters::code));
    }
    if (table.wants("strsub", "Part of a string")) {
      table.add(InitStep.form("SOut <- SText, iStart=0, iEnd=-1", Characters::part));
    }
    if (table.wants("strsubk", "Part of a string, in every period")) {
      table.add(InitStep.repeated("SOut <- SText, kStart, kEnd", Characters::part));
    }
    if (table.wants("strindex", "Where a string first holds another")) {
      table.add(
          InitStep.form("iPosition <- SText, SWanted", call -> Characters.search(call, false)));
    }
    if (table.wants("strindexk", "Where a string first holds another, in every period")) {
      table.add(
          InitStep.repeated("kPosition <- SText, SWanted", call -> Characters.search(call, false)));
    }
    if (table.wants("strrindex", "Where a string last holds another")) {
      table.add(
          InitStep.form("iPosition <- SText, SWanted", call -> Characters.search(call, true)));
    }
    if (table.wants("strrindexk", "Where a string last holds another, in every period")) {
      table.add(
          InitStep.repeated("kPosition <- SText, SWanted", call -> Characters.search(call, true)));
    }
    if (table.wants("strupper", "A string in capitals")) {
      table.add(InitStep.form("SOut <- SText", call -> Characters.changeCase(call, 'a', 'A')));
    }
    if (table.wants("strupperk", "A string in capitals, in every period")) {
      table.add(InitStep.repeated("SOut <- SText", call -> Characters.changeCase(call, 'a', 'A')));
    }
    if (table.wants("strlower", "A string in small letters")) {
      table.add(InitStep.form("SOut <- SText", call -> Characters.changeCase(call, 'A', 'a')));
    }
    if (table.wants("strlowerk", "A string in small letters, in every period")) {
      table.add(InitStep.repeated("SOut <- SText", call -> Characters.changeCase(call, 'A', 'a')));
    }
    if (table.wants("strstrip", "Takes the blanks off a string's ends")) {
      table.add(InitStep.form("SOut <- SText, SSide", Characters::strip));
      table.add(InitStep.form("SOut <- SText", Characters::strip));
    }
    if (table.wants("strtod", "The number that a string spells")) {
      table.add(InitStep.form("iValue <- TText", Parsing::real));
    }
    if (table.wants("strtodk", "The number that a string spells, in every period")) {
      table.add(InitStep.repeated("kValue <- SText", Parsing::real));
    }
    if (table.wants("strtol", "The whole number that a string spells")) {
      table.add(InitStep.form("iValue <- TText", Parsing::whole));
    }
    if (table.wants("strtolk", "The whole number that a string spells, in every period")) {
      table.add(InitStep.repeated("kValue <- SText", Parsing::whole));
    }
  }
}
