package org.notchwork.render;

import java.io.IOException;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.render.device.Buffering;
import org.notchwork.render.device.Speaker;
import org.notchwork.render.options.Argument;
import org.notchwork.render.options.Flag;
import org.notchwork.render.options.Given;
import org.notchwork.render.options.Options;
import org.notchwork.unit.Setup;

/** What a piece's flags say about playing live. */
public final class Devices {
  private Devices() {}

  public static boolean playsOnDevice(Options options) {
    return options.writesSound && options.output != null && Options.isDevice(options.output, "dac");
  }

  /** Whether the input is a sound card's, and anything would read it. */
  public static boolean recordsFromDevice(Compiled piece) {
    Argument name = piece.options().input;
    return name != null
        && Options.isDevice(name.text(), "adc")
        && piece.setup().inputChannels() > 0
        && piece.program().has(Trait.READS_AUDIO_INPUT);
  }

  /** A step is a whole number of blocks. As in Csound, a negative -b counts blocks. */
  public static Buffering buffering(Compiled piece, boolean played) {
    Options options = piece.options();
    int ksmps = piece.setup().ksmps();
    double asked = options.number(Flag.BUFFER, 0);
    int step = Buffering.of((int) (asked < 0 ? -asked * ksmps : asked), 0, played).step();
    return Buffering.of(
        Math.max(1, step / ksmps) * ksmps, (int) options.number(Flag.DEVICE_BUFFER, 0), played);
  }

  public static Speaker speaker(Compiled piece, String name, Buffering buffering)
      throws IOException {
    Setup setup = piece.setup();
    return hasNullDriver(piece.options())
        ? Speaker.silent(setup.sampleRate())
        : Speaker.open(name, setup.sampleRate(), setup.channels(), buffering);
  }

  /** With -+rtaudio=null nothing is played, and the input is silent. */
  static boolean hasNullDriver(Options options) {
    Given driver = options.last(Flag.AUDIO_DRIVER);
    return driver != null && driver.text().equalsIgnoreCase("null");
  }
}
