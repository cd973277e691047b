package org.notchwork.opcode.envelope;

import org.notchwork.engine.Form;
import org.notchwork.opcode.AnyRate;
import org.notchwork.opcode.Entries;

/** The table of the envelope family. */
public final class EnvelopeOpcodes {
  private static final String POINTS = "iStart, iDuration, iNext...";
  private static final String STAGES = "iAttack, iDecay, iSustain, iRelease, iDelay=0";

  private EnvelopeOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("line")) table.add(Ramp.forms(false));
    if (table.wants("linseg")) table.add(AnyRate.both(POINTS, Lines::ofPoints));
    if (table.wants("linsegr")) table.add(AnyRate.both(POINTS, Released::linear));
    if (table.wants("expon")) table.add(Ramp.forms(true));
    if (table.wants("expseg")) table.add(AnyRate.both(POINTS, Exponentials::ofPoints));
    if (table.wants("expsega")) table.add(Form.of("aOut <- " + POINTS, Exponentials::ofPoints));
    if (table.wants("expsegr")) table.add(AnyRate.both(POINTS, Released::exponential));
    if (table.wants("cosseg")) table.add(AnyRate.both(POINTS, Cosines::new));
    if (table.wants("transeg")) {
      table.add(AnyRate.both("iStart, iDuration, iCurve, iNext...", Curves::new));
    }
    if (table.wants("linen")) table.add(Trapezoid.forms());
    if (table.wants("linenr")) table.add(RiseAndRelease.forms());
    if (table.wants("envlpx")) table.add(TableAttack.forms());
    if (table.wants("adsr")) table.add(AnyRate.both(STAGES, Lines::ofStages));
    if (table.wants("madsr")) {
      table.add(AnyRate.both(STAGES + ", iUnused=-1", Released::linearStages));
    }
    if (table.wants("xadsr")) table.add(AnyRate.both(STAGES, Exponentials::ofStages));
    if (table.wants("mxadsr")) {
      table.add(AnyRate.both(STAGES + ", iUnused=-1", Released::exponentialStages));
    }
    if (table.wants("port")) {
      table.add(Form.of("kOut <- kIn, iHalfTime, iStart=0", call -> new Glide(call, false)));
    }
    if (table.wants("portk")) {
      table.add(Form.of("kOut <- kIn, kHalfTime, iStart=0", call -> new Glide(call, true)));
    }
    if (table.wants("loopseg")) table.add(LoopedSegments.form(false));
    if (table.wants("lpshold")) table.add(LoopedSegments.form(true));
  }
}
