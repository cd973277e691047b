package org.notchwork.opcode.delay;

import org.notchwork.opcode.Entries;

/** The table of the delay family. */
public final class DelayOpcodes {
  private DelayOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("delay")) table.add(Delay.form());
    if (table.wants("delay1")) table.add(UnitDelay.form());
    if (table.wants("delayr")) table.add(DelayReader.forms());
    if (table.wants("delayw")) table.add(DelayWriter.form());
    if (table.wants("deltap")) table.add(Tap.nearest());
    if (table.wants("deltapi")) table.add(Tap.linear());
    if (table.wants("deltap3")) table.add(Tap.cubic());
    if (table.wants("vdelay")) table.add(VariableDelay.linear());
    if (table.wants("vdelay3")) table.add(VariableDelay.cubic());
    if (table.wants("flanger")) table.add(Flanger.form());
    if (table.wants("multitap")) table.add(Multitap.form());
    if (table.wants("comb")) table.add(FeedbackLoop.comb());
    if (table.wants("alpass")) table.add(FeedbackLoop.allpass());
  }
}
