package org.notchwork.opcode.spectral;

import java.util.Arrays;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Spectrum;
import org.notchwork.unit.value.Spectrum.Layout;

/**
 * pvstanal: analyses a sound in a table, at any speed and pitch.
 *
 * <p>Each frame is cut twice, a hop apart. With Δφ the phase between them, less the 2π·k·hop/N of a
 * bin's centre, bin k has the frequency k·sr/N + Δφ·sr/(2π·hop). The bottom and top bins are
 * silent. Csound rounds the gain, the pitch and each of these factors to floats.
 */
final class TableAnalysis extends Opcode {
  private static final int MAX_CHANNELS = 16;

  private final Spectrum[] outputs;
  private final Control speed = call.control("kSpeed");
  private final Control gain = call.control("kGain");
  private final Control pitch = call.control("kPitch");
  private final Control table = call.control("kTable");
  private final Control mindsOnsets = call.control("kOnsets=1");
  private final Control wraps = call.control("kWrap=1");
  private final Control offset = call.control("iOffset=0");
  private final Control givenSize = call.control("iSize=0");
  private final Control givenHop = call.control("iHop=0");
  private final Control threshold = call.control("kOnsetDb=1");
  private final Playhead head;
  private final Playhead.Cut cut = new Playhead.Cut();
  private Bins now = Bins.NONE;
  private Bins other = Bins.NONE;
  private int hop;
  private long elapsed;

  TableAnalysis(Call call) {
    super(call);
    call.output("fOut, fOut...");
    outputs = new Spectrum[call.outputCount()];
    Arrays.setAll(outputs, call::spectrumOut);
    head = new Playhead(call, outputs.length);
  }

  @Override
  public void init() {
    if (outputs.length > MAX_CHANNELS) {
      throw new Fault("there may be at most " + MAX_CHANNELS + " outputs");
    }
    int size = Playhead.sizeOr2048(Math.max(givenSize.get(), 0));
    if (size < 4 || Integer.bitCount(size) != 1) {
      throw new Fault("the FFT size must be a power of two from 4, not " + size);
    }
    hop = givenHop.get() > 0 ? Streams.size(givenHop.get(), "the hop") : 512;
    if (cut.window.length != size) {
      now = now.ofSize(size);
      other = now.twin();
      cut.window = window(size);
    }
    for (Spectrum out : outputs) {
      out.restart(new Layout(size, hop, size, 1, 0));
      out.clear();
    }
    elapsed = hop;
    head.start(offset.get() * instance.sampleRate(), false);
  }

  private static double[] window(int size) {
    double[] window = Window.hann(size);
    float sum = 0;
    for (double weight : window) {
      sum += weight;
    }
    for (int i = 0; i < size; i++) {
      window[i] *= 2.0 / sum;
    }
    return window;
  }

  @Override
  public void perform(int from, int to) {
    if (hop == 0) {
      throw Fault.notInitialised();
    }
    if (elapsed >= hop) {
      elapsed -= hop;
      head.load(table.get(), instance.sampleRate());
      makeFrames();
    }
    elapsed += instance.ksmps();
  }

  private void makeFrames() {
    boolean stops = wraps.get() == 0;
    if (stops && head.position == 0) {
      head.position = hop;
    }
    boolean ended = stops && head.position >= head.frames();
    if (!ended) {
      wrapPosition();
    }
    cut.pitch = (float) ((float) pitch.get() * head.rateRatio);
    cut.start = head.position;
    for (cut.channel = 0; cut.channel < outputs.length; cut.channel++) {
      Spectrum out = outputs[cut.channel];
      if (ended) {
        out.clear();
      } else {
        analyse(Streams.frame(out, cut.window.length));
      }
      out.setSerial(out.serial() + 1);
    }
    if (!ended) {
      head.advance(hop, speed.get() * head.rateRatio, mindsOnsets.get() != 0);
    }
  }

  /** Quirk: a place in the first hop jumps ahead by the sound's length and a hop. */
  private void wrapPosition() {
    if (head.position >= head.frames()) {
      head.position %= head.frames();
    }
    if (head.position < hop) {
      double jump = head.frames() + hop;
      head.position += jump * Math.ceil((hop - head.position) / jump);
    }
  }

  private void analyse(float[] frame) {
    float level = (float) gain.get();
    double end = head.cut(cut, 0, 0, Playhead.Reading.LINEAR_INTO_GUARD, level, now);
    if (mindsOnsets.get() != 0) {
      head.cut(cut, 0, hop, Playhead.Reading.WHOLE, level, other);
      head.listenForOnset(now, other, threshold.get());
    } else {
      head.forgetOnset();
    }
    head.cut(cut, hop * (float) cut.pitch, 0, Playhead.Reading.LINEAR_INTO_GUARD, 1, other);
    // Quirk: the next channel is cut from where this one ends.
    cut.start = end;
    int size = cut.window.length;
    float centreAdvance = (float) (hop * Angles.TURN / size);
    float hertzPerRadian = (float) (instance.sampleRate() / (hop * Angles.TURN));
    float binWidth = (float) (instance.sampleRate() / size);
    for (int bin = 1; bin < size / 2; bin++) {
      double advance = now.angleFrom(other, bin) - centreAdvance * bin;
      advance -= Angles.TURN * Angles.nearest(advance / Angles.TURN);
      frame[2 * bin] = (float) now.amplitude(bin);
      frame[2 * bin + 1] = (float) (advance * hertzPerRadian + bin * binWidth);
    }
  }
}
