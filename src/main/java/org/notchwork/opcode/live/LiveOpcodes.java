package org.notchwork.opcode.live;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Row;

/** The table of the live-code family. */
public final class LiveOpcodes {
  private LiveOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "compilestr" ->
          row("Compiles a string into the running orchestra", CompileText.ofString())
              .with(Trait.REACHES_INTO_OTHERS);
      case "compileorc" ->
          row("Compiles a file into the running orchestra", CompileText.ofFile())
              .with(Trait.REACHES_INTO_OTHERS);
      case "readscore" ->
          row(
              "Reads a string as a whole score, and plays it from now",
              InitStep.form("iResult <- SScore", ReadScore::play));
      case "exitnow" ->
          row(
              "Ends the performance at once, with an exit status",
              InitStep.form(
                      "iStatus=0",
                      call ->
                          call.notesAtInit().endPerformance(Numbers.round(call.control(0).get())))
                  .with(Trait.MAY_END_PERFORMANCE));
      default -> null;
    };
  }
}
