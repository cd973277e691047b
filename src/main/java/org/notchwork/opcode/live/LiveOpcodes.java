package org.notchwork.opcode.live;

import org.notchwork.lang.orchestra.Trait;
import org.notchwork.unit.Entries;
import org.notchwork.unit.InitStep;
import org.notchwork.unit.Numbers;

/** The table of the live-code family. */
public final class LiveOpcodes {
  private LiveOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("compilestr", "Compiles a string into the running orchestra")) {
      table.add(CompileText.ofString());
    }
    if (table.wants("compileorc", "Compiles a file into the running orchestra")) {
      table.add(CompileText.ofFile());
    }
    if (table.wants("readscore", "Reads a string as a whole score, and plays it from now")) {
      table.add(InitStep.form("iResult <- SScore", ReadScore::play));
    }
    if (table.wants("exitnow", "Ends the performance at once, with an exit status")) {
      table.add(
          InitStep.form(
                  "iStatus=0",
                  call -> call.notes().endPerformance(Numbers.round(call.control(0).get())))
              .with(Trait.MAY_END_PERFORMANCE));
    }
  }
}
