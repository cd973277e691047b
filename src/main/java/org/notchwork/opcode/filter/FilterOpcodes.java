package org.notchwork.opcode.filter;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Form;
import org.notchwork.unit.Row;

/** The table of the filter family. */
public final class FilterOpcodes {
  private FilterOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "tone" -> row("A one-pole low-pass filter", Tone::new);
      case "atone" -> row("A one-pole high-pass filter", HighPassTone::new);
      case "tonek" ->
          row("A one-pole low-pass filter for a control value", ControlTone.form(false));
      case "atonek" ->
          row("A one-pole high-pass filter for a control value", ControlTone.form(true));
      case "tonex" -> row("One-pole low-pass filters in series", ToneCascade::new);
      case "atonex" -> row("One-pole high-pass filters in series", HighPassToneCascade::new);
      case "reson" -> row("A two-pole resonator", Resonator::new);
      case "resonk" -> row("A two-pole resonator for a control value", ControlResonator::new);
      case "resonx" -> row("Two-pole resonators in series", ResonatorCascade::new);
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
      case "mode" -> row("One mode of a struck body: a mass on a spring", Mode::new);
      case "butterlp", "butlp" ->
          row("A second-order Butterworth low-pass filter", Butterworth.lowPass());
      case "butterhp", "buthp" ->
          row("A second-order Butterworth high-pass filter", Butterworth.highPass());
      case "butterbp", "butbp" ->
          row("A second-order Butterworth band-pass filter", Butterworth.bandPass());
      case "butterbr", "butbr" ->
          row("A second-order Butterworth band-reject filter", Butterworth.bandReject());
      case "clfilt" ->
          row("A Butterworth or Chebyshev filter of up to 80 poles", ClassicFilter::new);
      case "biquad" -> row("A second-order section with given coefficients", Biquad::new);
      case "filter2" ->
          row(
              "A filter of any order with fixed, given coefficients",
              Form.atRates("ak", GeneralFilter::new));
      case "nlfilt" -> row("A recursive filter with a squared, delayed term", NonlinearFilter::new);
      case "pareq" -> row("A peaking or shelving equaliser", Equaliser::new);
      case "rbjeq" -> row("A second-order pass, band, peak or shelf filter", Cookbook::new);
      case "eqfil" -> row("Boosts or cuts one band", AllPassEqualiser::new);
      case "bqrez" ->
          row("A resonant second-order filter with five responses", MultimodeResonator::new);
      case "rezzy" -> row("A resonant low-pass or high-pass filter", Rezzy::new);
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
      case "mvchpf" -> row("A saturating four-pole high-pass ladder filter", VoltageHighPass::new);
      case "vclpf" -> row("A linear four-pole ladder filter", LinearLadder::new);
      case "lpf18" ->
          row("A three-pole resonant low-pass filter with distortion", ThreePoleLadder::new);
      case "tbvcf" ->
          row("A distorting low-pass filter in the manner of the TB-303", AcidFilter::new);
      case "zdf_1pole" ->
          row("A zero-delay one-pole filter with three responses", ZeroDelayOnePole::new);
      case "zdf_2pole" ->
          row("A zero-delay state-variable filter with seven responses", ZeroDelayTwoPole::new);
      case "zdf_ladder" -> row("A zero-delay four-pole ladder filter", ZeroDelayLadder::new);
      case "diode_ladder" -> row("A zero-delay four-pole diode ladder filter", DiodeLadder::new);
      case "K35_lpf" -> row("The Korg 35's resonant low-pass filter", SallenKey.form(false));
      case "K35_hpf" -> row("The Korg 35's resonant high-pass filter", SallenKey.form(true));
      case "svfilter" ->
          row("A state-variable filter with low, high and band outputs", StateVariable::new);
      case "statevar" ->
          row(
              "An oversampled state-variable filter with four outputs",
              OversampledStateVariable::new);
      case "lowpass2" -> row("A resonant two-pole low-pass filter", TwoPoleLowPass::new);
      case "lowres" -> row("A resonant low-pass filter", ResonantLowPass::new);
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
