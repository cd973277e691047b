package org.notchwork.render;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.notchwork.lang.orchestra.Program;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.render.options.Flag;
import org.notchwork.render.options.Options;
import org.notchwork.unit.Setup;

/** Works out the rates and channels from the orchestra's header and the flags, as Csound does. */
final class Header {
  private static final int MAX_CHANNELS = 256;
  private static final int MAX_KSMPS = 1 << 16;
  private static final int MAX_SAMPLE_RATE = 10_000_000;

  private static final int DEFAULT_BUFFER = 256;
  private static final double DEFAULT_SAMPLE_RATE = 44100;
  private static final double DEFAULT_KSMPS = 10;
  private static final double DEFAULT_FULL_SCALE = 32768;
  private static final double DEFAULT_TUNING = 440;

  private final Map<String, Program.HeaderValue> written;
  private final Options flags;
  private double sr;
  private double kr;
  private double ksmps;

  private Header(Map<String, Program.HeaderValue> written, Options flags) {
    this.written = written;
    this.flags = flags;
  }

  static Setup resolve(Program program, Options flags) {
    return new Header(program.header(), flags).setup();
  }

  /** Warns of each line in the header of later text that asks for what the performance lacks. */
  static void compare(Program later, Setup setup, Consumer<Problem> warnings) {
    List<String> names = List.of("sr", "kr", "ksmps", "nchnls", "nchnls_i", "0dbfs", "A4");
    double[] values = {
      setup.sampleRate(),
      setup.controlRate(),
      setup.ksmps(),
      setup.channels(),
      setup.inputChannels(),
      setup.fullScale(),
      setup.tuning()
    };
    for (int i = 0; i < values.length; i++) {
      Program.HeaderValue line = later.header().get(names.get(i));
      if (line != null && differ(line.value(), values[i])) {
        warnings.accept(
            Problem.warning(
                line.position(),
                names.get(i)
                    + " stays "
                    + plain(values[i])
                    + ", since a running performance cannot change its header"));
      }
    }
  }

  private Setup setup() {
    completeRates();
    if (flags.sampleRate > 0 || flags.controlRate > 0 || flags.ksmps > 0) {
      overrideRates();
    } else if (differ(sr, kr * ksmps)) {
      throw error("ksmps", "sr must be kr times ksmps, but " + rates());
    }
    if (!(sr >= 1 && sr <= MAX_SAMPLE_RATE)) {
      throw error("sr", "sr must be from 1 to " + MAX_SAMPLE_RATE + ", but " + rates());
    }
    if (!(ksmps >= 1 && ksmps <= MAX_KSMPS)) {
      throw error("ksmps", "ksmps must be from 1 to " + MAX_KSMPS + ", but " + rates());
    }
    int channels = channels("nchnls", flags.channels, Math.max(1, value("nchnls", 1)));
    int inputFlag = flags.inputChannels > 0 ? flags.inputChannels : flags.channels;
    int inputs = channels("nchnls_i", inputFlag, Math.max(0, value("nchnls_i", channels)));
    double fullScale = flags.fullScale > 0 ? flags.fullScale : value("0dbfs", DEFAULT_FULL_SCALE);
    if (fullScale == 0 || !Double.isFinite(fullScale)) {
      throw error("0dbfs", "0dbfs must be above 0");
    }
    double tuning = value("A4", 0);
    return new Setup(
        sr,
        kr,
        (int) ksmps,
        channels,
        inputs,
        fullScale < 0 ? DEFAULT_FULL_SCALE : fullScale,
        tuning == 0 ? DEFAULT_TUNING : tuning,
        flags.sampleAccurate,
        flags.cleanPhasers,
        bufferFrames(),
        flags.tempo);
  }

  /** A negative size counts control periods. */
  private int bufferFrames() {
    int given = (int) flags.number(Flag.BUFFER, 0);
    return given == 0 ? DEFAULT_BUFFER : (int) (given < 0 ? -ksmps * given : given);
  }

  /** Any two of the three give the third. Without ksmps, kr is bent to make that whole. */
  private void completeRates() {
    sr = value("sr", DEFAULT_SAMPLE_RATE);
    kr = value("kr", DEFAULT_SAMPLE_RATE / flags.number(Flag.DEFAULT_KSMPS, DEFAULT_KSMPS));
    if (!(kr > 0)) {
      throw error("kr", "kr must be above 0");
    }
    if (!written.containsKey("ksmps")) {
      ksmps = Math.floor(sr / kr + 0.5);
      kr = sr / ksmps;
      return;
    }
    ksmps = Math.max(1, Math.floor(value("ksmps", 1)));
    if (!written.containsKey("kr")) {
      kr = sr / ksmps;
    } else if (!written.containsKey("sr")) {
      sr = kr * ksmps;
    }
  }

  private void overrideRates() {
    if (flags.ksmps > 0) {
      ksmps = flags.ksmps;
      if (flags.sampleRate > 0 || flags.controlRate > 0) {
        kr = flags.sampleRate > 0 ? flags.sampleRate / ksmps : flags.controlRate;
        sr = kr * ksmps;
      } else {
        kr = sr / ksmps;
      }
      return;
    }
    sr = flags.sampleRate > 0 ? flags.sampleRate : sr;
    // Csound heeds -k only if the header sets kr itself.
    if (written.containsKey("kr")) {
      kr = flags.controlRate > 0 ? flags.controlRate : kr;
      ksmps = Math.floor(sr / kr + 0.5);
      if (ksmps >= 1 && !differ(sr / kr, ksmps)) {
        return;
      }
      ksmps = Math.floor(sr / kr);
    }
    kr = sr / ksmps;
  }

  private int channels(String name, int flag, double inHeader) {
    double count = flag > 0 ? flag : inHeader;
    if (!(count <= MAX_CHANNELS)) {
      throw error(name, name + " may be at most " + MAX_CHANNELS);
    }
    return (int) count;
  }

  private static boolean differ(double one, double other) {
    return Math.abs(one / other - 1) > 1e-12;
  }

  private double value(String name, double fallback) {
    Program.HeaderValue line = written.get(name);
    return line == null ? fallback : line.value();
  }

  private String rates() {
    return "sr is " + plain(sr) + ", kr " + plain(kr) + " and ksmps " + plain(ksmps);
  }

  private static String plain(double number) {
    return number == (long) number ? Long.toString((long) number) : Double.toString(number);
  }

  private Refusal error(String name, String message) {
    Program.HeaderValue line = written.getOrDefault(name, written.get("kr"));
    return new Refusal(line == null ? null : line.position(), message);
  }
}
