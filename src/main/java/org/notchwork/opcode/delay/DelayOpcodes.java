package org.notchwork.opcode.delay;

import static org.notchwork.unit.Row.row;

import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.delay.DelayLine;
import org.notchwork.unit.Row;

/** The table of the delay family. */
public final class DelayOpcodes {
  private DelayOpcodes() {}

  public static @Nullable Row find(String name) {
    return switch (name) {
      case "delay" -> row("Delays a signal by a fixed time", Delay::new);
      case "delay1" -> row("Delays a signal by one sample", UnitDelay::new);
      case "delayk" -> row("Delays a control value by a fixed time", ControlDelay.fixed());
      case "vdel_k" ->
          row("Delays a control value by a variable number of periods", ControlDelay.variable());
      case "vdelayk" ->
          row("A variable delay for a control value, with interpolation", SmoothControlDelay::new);
      case "delayr" -> row("Opens a delay line, and reads its end", DelayReader.forms());
      case "delayw" -> row("Writes the delay line that delayr opened", DelayWriter::new);
      case "deltap" -> row("Taps an open delay line", Tap.nearest());
      case "deltapn" -> row("Taps an open delay line at a number of samples", Tap.inSamples());
      case "deltapi" -> row("Taps an open delay line, with linear interpolation", Tap.linear());
      case "deltap3" -> row("Taps an open delay line, with cubic interpolation", Tap.cubic());
      case "deltapx" ->
          row("Taps an open delay line, with sinc interpolation", SincTap.form(false));
      case "deltapxw" ->
          row("Adds a signal into an open delay line, with sinc interpolation", SincTap.form(true));
      case "vdelay" -> row("A variable delay, with linear interpolation", VariableDelay.linear());
      case "vdelay3" -> row("A variable delay, with cubic interpolation", VariableDelay.cubic());
      case "vdelayx" -> row("A variable delay, with sinc interpolation", SincDelay.mono(false));
      case "vdelayxs" -> row("vdelayx for two channels", SincDelay.stereo());
      case "vdelayxw" ->
          row("vdelayx, moving where it writes and not where it reads", SincDelay.mono(true));
      case "flanger" -> row("A variable delay with feedback", Flanger::new);
      case "multitap" -> row("Sums fixed taps of one delay line", Multitap::new);
      case "comb" -> row("A comb filter with a decay time", FeedbackLoop.form(DelayLine.Echo.COMB));
      case "combinv" ->
          row(
              "A comb filter with notches where comb has peaks",
              FeedbackLoop.form(DelayLine.Echo.INVERSE_COMB));
      case "alpass" ->
          row("An all-pass loop with a decay time", FeedbackLoop.form(DelayLine.Echo.ALLPASS));
      case "vcomb" -> row("A comb filter with a variable loop time", VariableLoop.form(false));
      case "valpass" -> row("An all-pass loop with a variable loop time", VariableLoop.form(true));
      case "nestedap" -> row("An all-pass loop with up to two more inside it", NestedAllPass::new);
      default -> null;
    };
  }
}
