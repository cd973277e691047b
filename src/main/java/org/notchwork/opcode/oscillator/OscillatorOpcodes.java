package org.notchwork.opcode.oscillator;

import org.notchwork.opcode.Entries;
import org.notchwork.opcode.gen.Interpolation;

/** The table of the oscillator family. */
public final class OscillatorOpcodes {
  private OscillatorOpcodes() {}

  public static void list(Entries table) {
    if (table.wants("oscil")) table.add(Oscillator.forms(Interpolation.NONE));
    if (table.wants("oscili")) table.add(Oscillator.forms(Interpolation.LINEAR));
    if (table.wants("oscil3")) table.add(Oscillator.forms(Interpolation.CUBIC));
    if (table.wants("poscil")) table.add(PreciseOscillator.forms(false));
    if (table.wants("poscil3")) table.add(PreciseOscillator.forms(true));
    if (table.wants("oscils")) table.add(Sine.form());
    if (table.wants("oscil1")) table.add(OneShot.form(false));
    if (table.wants("oscil1i")) table.add(OneShot.form(true));
    if (table.wants("oscilikt")) table.add(SwitchingOscillator.forms());
    if (table.wants("phasor")) table.add(Phasor.forms());
    if (table.wants("lfo")) table.add(Lfo.forms());
    if (table.wants("buzz")) table.add(Buzz.form());
    if (table.wants("gbuzz")) table.add(GeneralBuzz.form());
    if (table.wants("foscil")) table.add(FmPair.form(false));
    if (table.wants("foscili")) table.add(FmPair.form(true));
    if (table.wants("vco")) table.add(Vco.form());
    if (table.wants("vco2")) table.add(BandLimited.form());
    if (table.wants("mpulse")) table.add(Impulses.form());
  }
}
