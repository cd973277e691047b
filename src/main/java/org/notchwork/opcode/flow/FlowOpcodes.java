package org.notchwork.opcode.flow;

import org.notchwork.engine.Call;
import org.notchwork.engine.Form;
import org.notchwork.opcode.Entries;
import org.notchwork.opcode.InitStep;

/** The table of the flow family. The opcodes that take a label belong to the language. */
public final class FlowOpcodes {
  private FlowOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("init")) table.add(SetMany.initialisers());
    if (table.wants("=")) table.add(SetMany.assignments());
    if (table.wants("setksmps")) table.add(InitStep.form("iKsmps", FlowOpcodes::setKsmps));
    if (table.wants("tival")) table.add(InitStep.form("iTied <-", FlowOpcodes::tellIfTied));
    if (table.wants("#timout")) table.add(Form.of("kJump <- iDelay, iDuration", Timeout::new));
  }

  private static void setKsmps(Call call) {
    int ksmps = (int) call.control(0).get();
    if (ksmps != 0) {
      call.instance().setKsmps(ksmps);
    }
  }

  private static void tellIfTied(Call call) {
    if (!call.instance().isReinitialising()) {
      call.controlOut(0).set(call.instance().isTied() ? 1 : 0);
    }
  }
}
