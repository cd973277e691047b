package org.notchwork.opcode.filter;

import org.notchwork.opcode.Entries;

/** The table of the filter family. */
public final class FilterOpcodes {
  private FilterOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("tone")) table.add(Tone.form());
    if (table.wants("atone")) table.add(HighPassTone.form());
    if (table.wants("tonek")) table.add(ControlTone.form());
    if (table.wants("tonex")) table.add(ToneCascade.form());
    if (table.wants("reson")) table.add(Resonator.form());
    if (table.wants("areson")) table.add(AntiResonator.form());
    if (table.wants("resonr")) table.add(ResonatorWithZeros.insideTheCircle());
    if (table.wants("resonz")) table.add(ResonatorWithZeros.onTheCircle());
    if (table.wants("butterlp", "butlp")) table.add(Butterworth.lowPass());
    if (table.wants("butterhp", "buthp")) table.add(Butterworth.highPass());
    if (table.wants("butterbp", "butbp")) table.add(Butterworth.bandPass());
    if (table.wants("butterbr", "butbr")) table.add(Butterworth.bandReject());
    if (table.wants("biquad")) table.add(Biquad.form());
    if (table.wants("pareq")) table.add(Equaliser.form());
    if (table.wants("moogvcf")) table.add(CubicLadder.form());
    if (table.wants("moogladder")) table.add(TransistorLadder.form());
    if (table.wants("svfilter")) table.add(StateVariable.form());
    if (table.wants("statevar")) table.add(OversampledStateVariable.form());
    if (table.wants("lowpass2")) table.add(TwoPoleLowPass.form());
    if (table.wants("lowres")) table.add(ResonantLowPass.form());
    if (table.wants("lowresx")) table.add(ResonantLowPassCascade.form());
    if (table.wants("hilbert")) table.add(Hilbert.form());
    if (table.wants("dcblock")) table.add(DcBlocker.form());
    if (table.wants("dcblock2")) table.add(LinearPhaseDcBlocker.form());
    if (table.wants("streson")) table.add(StringResonator.form());
  }
}
