package org.notchwork.opcode.text;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.toolkit.file.OpenFiles;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Row;
import org.notchwork.unit.Step;

/** The table of the text family. */
public final class TextOpcodes {
  private TextOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "print" -> row("Prints i-rate values with their names", Print.form());
      case "prints" ->
          row(
              "Prints formatted text at init",
              Form.initOnly(call -> new PrintFormatted(call, false)));
      case "printks" ->
          row("Prints formatted text at intervals", call -> new PrintFormatted(call, true));
      case "printks2" ->
          row("Prints formatted text whenever a value changes", PrintEachPeriod.onChange());
      case "printsk" -> row("Prints formatted text in every period", PrintEachPeriod.always(""));
      case "println" ->
          row("Prints a formatted line in every period", PrintEachPeriod.always("\n"));
      case "fprints" ->
          row(
              "Writes formatted text to a file at init",
              OpenFiles.writing(0, Form.initOnly(call -> new PrintToFile(call, false))));
      case "fprintks" ->
          row(
              "Writes formatted text to a file in every period",
              OpenFiles.writing(0, Form.of(call -> new PrintToFile(call, true))));
      case "printk" -> row("Prints a value at intervals", PrintPeriodically::new);
      case "printk2" -> row("Prints a value whenever it changes", PrintChanges::new);
      case "printf" ->
          row(
              "Prints formatted text on a trigger",
              Step.form(Passes.PERFORMANCE, PrintOnTrigger::new));
      case "printf_i" ->
          row(
              "Prints formatted text at init, if a trigger is above 0",
              Step.form(Passes.INIT, PrintOnTrigger::new));
      case "puts" -> row("Prints a string on a trigger", PutString::new);
      case "printarray" -> row("Prints an array", PrintArray.forms());
      case "ftprint" -> row("Prints a table", PrintTable::new);
      case "display" -> row("Would draw a signal; draws nothing", Undrawn.display());
      case "dispfft" -> row("Would draw a spectrum; draws nothing", Undrawn.spectrum());
      case "sprintf" -> row("Formats a string at init", Form.initOnly(Format::new));
      case "sprintfk" -> row("Formats a string in every period", Format::new);
      case "S" -> row("A number as a string", Strings.ofNumber());
      case "strcpy", "=", "init" -> row("Copies a string", Step.form(Passes.INIT, StringCopy::new));
      case "strcpyk" ->
          row("Copies a string in every period", Step.form(Passes.BOTH, StringCopy::new));
      case "strcat" ->
          row(
              "Joins two strings at init",
              InitStep.form("SOut <- SFirst, SSecond", Strings::concatenate));
      case "strcatk" ->
          row(
              "Joins two strings in every period",
              InitStep.repeated("SOut <- SFirst, SSecond", Strings::concatenate));
      case "strcmp" ->
          row(
              "Orders two strings at init",
              InitStep.form("iOrder <- SFirst, SSecond", Strings::compare));
      case "strcmpk" ->
          row(
              "Orders two strings in every period",
              InitStep.repeated("kOrder <- SFirst, SSecond", Strings::compare));
      case "strget" -> row("Gives a numbered string, or a string p-field", Strings.get());
      case "strset" -> row("Gives a string a number", Strings.set());
      case "strlen" ->
          row("A string's length", InitStep.form("iLength <- SText", Characters::length));
      case "strlenk" ->
          row(
              "A string's length, in every period",
              InitStep.repeated("kLength <- SText", Characters::length));
      case "strchar" ->
          row(
              "The code of a string's character",
              InitStep.form("iCode <- SText, iPosition=0", Characters::code));
      case "strchark" ->
          row(
              "The code of a string's character, in every period",
              InitStep.repeated("kCode <- SText, kPosition=0", Characters::code));
      case "strsub" ->
          row(
              "Part of a string",
              InitStep.form("SOut <- SText, iStart=0, iEnd=-1", Characters::part));
      case "strsubk" ->
          row(
              "Part of a string, in every period",
              InitStep.repeated("SOut <- SText, kStart, kEnd", Characters::part));
      case "strindex" ->
          row(
              "Where a string first holds another",
              InitStep.form("iPosition <- SText, SWanted", call -> Characters.search(call, false)));
      case "strindexk" ->
          row(
              "Where a string first holds another, in every period",
              InitStep.repeated(
                  "kPosition <- SText, SWanted", call -> Characters.search(call, false)));
      case "strrindex" ->
          row(
              "Where a string last holds another",
              InitStep.form("iPosition <- SText, SWanted", call -> Characters.search(call, true)));
      case "strrindexk" ->
          row(
              "Where a string last holds another, in every period",
              InitStep.repeated(
                  "kPosition <- SText, SWanted", call -> Characters.search(call, true)));
      case "strupper" ->
          row(
              "A string in capitals",
              InitStep.form("SOut <- SText", call -> Characters.changeCase(call, 'a', 'A')));
      case "strupperk" ->
          row(
              "A string in capitals, in every period",
              InitStep.repeated("SOut <- SText", call -> Characters.changeCase(call, 'a', 'A')));
      case "strlower" ->
          row(
              "A string in small letters",
              InitStep.form("SOut <- SText", call -> Characters.changeCase(call, 'A', 'a')));
      case "strlowerk" ->
          row(
              "A string in small letters, in every period",
              InitStep.repeated("SOut <- SText", call -> Characters.changeCase(call, 'A', 'a')));
      case "strstrip" ->
          row(
                  "Takes the blanks off a string's ends",
                  InitStep.form("SOut <- SText, SSide", Characters::strip))
              .and(InitStep.form("SOut <- SText", Characters::strip));
      case "strtod" ->
          row("The number that a string spells", InitStep.form("iValue <- TText", Parsing::real));
      case "strtodk" ->
          row(
                  "The number that a string spells, in every period",
                  InitStep.repeated("kValue <- SText", Parsing::real))
              .with(Trait.MAY_FAIL);
      case "strtol" ->
          row(
              "The whole number that a string spells",
              InitStep.form("iValue <- TText", Parsing::whole));
      case "strtolk" ->
          row(
                  "The whole number that a string spells, in every period",
                  InitStep.repeated("kValue <- SText", Parsing::whole))
              .with(Trait.MAY_FAIL);
      default -> null;
    };
  }
}
