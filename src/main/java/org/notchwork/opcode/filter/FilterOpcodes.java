package org.notchwork.opcode.filter;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Row;

/** The table of the filter family. */
public final class FilterOpcodes {
  private FilterOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "tone" -> row("A one-pole low-pass filter", Tone.form());
      case "atone" -> row("A one-pole high-pass filter", HighPassTone.form());
      case "tonek" ->
          row("A one-pole low-pass filter for a control value", ControlTone.form(false));
      case "atonek" ->
          row("A one-pole high-pass filter for a control value", ControlTone.form(true));
      case "tonex" -> row("One-pole low-pass filters in series", ToneCascade.form());
      case "atonex" -> row("One-pole high-pass filters in series", HighPassToneCascade.form());
      case "reson" -> row("A two-pole resonator", Resonator.form());
      case "resonk" -> row("A two-pole resonator for a control value", ControlResonator::new);
      case "resonx" -> row("Two-pole resonators in series", ResonatorCascade.form());
      case "resony" -> row("Resonators in parallel, spread over a span", ResonatorBank::new);
      case "areson" -> row("A notch, the complement of reson", AntiResonator::new);
      case "resonr" ->
          row(
              "A resonator with zeros at the root of its pole radius",
              ResonatorWithZeros.insideTheCircle());
      case "resonz" ->
          row(
              "A resonator with zeros at 0 Hz and half the sample rate",
              ResonatorWithZeros.onTheCircle());
      case "mode" -> row("One mode of a struck body: a mass on a spring", Mode.form());
      case "butterlp", "butlp" ->
          row("A second-order Butterworth low-pass filter", Butterworth.lowPass());
      case "butterhp", "buthp" ->
          row("A second-order Butterworth high-pass filter", Butterworth.highPass());
      case "butterbp", "butbp" ->
          row("A second-order Butterworth band-pass filter", Butterworth.bandPass());
      case "butterbr", "butbr" ->
          row("A second-order Butterworth band-reject filter", Butterworth.bandReject());
      case "clfilt" ->
          row("A Butterworth or Chebyshev filter of up to 80 poles", ClassicFilter.form());
      case "biquad" -> row("A second-order section with given coefficients", Biquad.form());
      case "filter2" ->
          row("A filter of any order with fixed, given coefficients", GeneralFilter.forms());
      case "nlfilt" ->
          row("A recursive filter with a squared, delayed term", NonlinearFilter.form());
      case "pareq" -> row("A peaking or shelving equaliser", Equaliser.form());
      case "rbjeq" -> row("A second-order pass, band, peak or shelf filter", Cookbook.form());
      case "eqfil" -> row("Boosts or cuts one band", AllPassEqualiser.form());
      case "bqrez" ->
          row("A resonant second-order filter with five responses", MultimodeResonator.form());
      case "rezzy" -> row("A resonant low-pass or high-pass filter", Rezzy.form());
      case "moogvcf" ->
          row("A four-pole ladder filter with a cubic saturation", CubicLadder.form(1));
      case "moogvcf2" -> row("moogvcf, scaled by 0dbfs unless told otherwise", CubicLadder.form(0));
      case "moogladder" ->
          row("A four-pole transistor ladder filter", TransistorLadder.form(false));
      case "moogladder2" ->
          row("moogladder with a rougher, cheaper saturation", TransistorLadder.form(true));
      case "mvclpf1" ->
          row(
              "A four-pole ladder filter whose first stage saturates",
              PlainVoltageLadder.saturatingFirstStage());
      case "mvclpf2" ->
          row(
              "A four-pole ladder filter whose every stage saturates",
              PlainVoltageLadder.saturatingEveryStage());
      case "mvclpf3" ->
          row(
              "An oversampled, saturating four-pole ladder filter",
              OversampledVoltageLadder.lastStage());
      case "mvclpf4" ->
          row("mvclpf3 with an output from each stage", OversampledVoltageLadder.everyStage());
      case "lpf18" ->
          row("A three-pole resonant low-pass filter with distortion", ThreePoleLadder.form());
      case "tbvcf" ->
          row("A distorting low-pass filter in the manner of the TB-303", AcidFilter.form());
      case "zdf_1pole" ->
          row("A zero-delay one-pole filter with three responses", ZeroDelayOnePole.form());
      case "zdf_2pole" ->
          row("A zero-delay state-variable filter with seven responses", ZeroDelayTwoPole.form());
      case "zdf_ladder" -> row("A zero-delay four-pole ladder filter", ZeroDelayLadder.form());
      case "diode_ladder" -> row("A zero-delay four-pole diode ladder filter", DiodeLadder.form());
      case "K35_lpf" -> row("The Korg 35's resonant low-pass filter", SallenKey.form(false));
      case "K35_hpf" -> row("The Korg 35's resonant high-pass filter", SallenKey.form(true));
      case "svfilter" ->
          row("A state-variable filter with low, high and band outputs", StateVariable.form());
      case "statevar" ->
          row(
              "An oversampled state-variable filter with four outputs",
              OversampledStateVariable.form());
      case "lowpass2" -> row("A resonant two-pole low-pass filter", TwoPoleLowPass.form());
      case "lowres" -> row("A resonant low-pass filter", ResonantLowPass.form());
      case "lowresx" -> row("Resonant low-pass filters in series", ResonantLowPassCascade.form());
      case "vlowres" ->
          row(
              "Resonant low-pass filters in series, with spread cutoffs",
              ResonantLowPassCascade.spread());
      case "hilbert" -> row("Two copies of a signal, a quarter cycle apart", Hilbert::new);
      case "dcblock" -> row("Removes an offset with one pole and one zero", DcBlocker::new);
      case "dcblock2" -> row("Removes an offset with a linear phase", LinearPhaseDcBlocker::new);
      case "streson" -> row("A string resonator", StringResonator::new);
      default -> null;
    };
  }
}
