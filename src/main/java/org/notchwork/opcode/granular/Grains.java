package org.notchwork.opcode.granular;

import org.notchwork.lang.score.Lehmer;
import org.notchwork.toolkit.random.RandomSources;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * grain: a cloud of {@link WindowedWave}s. One begins with the note, and another each time that the
 * density has added up to 1 since the last. With u₁, u₂ and u₃ drawn from 0 to 1, in that order:
 *
 * <pre>
 * level = amplitude + u₁·amplitudeSpread     start = u₂ cycles, or 0     f = pitch + u₃·pitchSpread
 * </pre>
 *
 * <p>Quirk: a note that starts inside a block reads its a-rate inputs from the block's start, and
 * delays that block's output by as much again.
 */
final class Grains extends Opcode {
  private final double[] out = call.audioOut("aOut");
  private final Signal amplitude = call.signal("xAmplitude");
  private final Signal pitch = call.signal("xPitch");
  private final Signal density = call.signal("xDensity");
  private final Control amplitudeSpread = call.control("kAmplitudeSpread");
  private final Control pitchSpread = call.control("kPitchSpread");
  private final Control duration = call.control("kDuration");
  private final Control waveNumber = call.control("iWave");
  private final Control windowNumber = call.control("iWindow");
  private final Control longestTime = call.control("iLongest");
  private final Control fromStart = call.control("iFromStart=0");
  private final Lehmer generator = call.writes(RandomSources.KEY).lehmer();
  private final Tables tables = call.reads(Tables.KEY);
  private final WindowedWave source;
  private final Backlog backlog = new Backlog();
  private double longest;
  private double startSpread;
  private double due;

  Grains(Call call) {
    super(call);
    source = new WindowedWave(instance.sampleRate());
  }

  @Override
  public void init() {
    source.use(tables.findOrSilence(waveNumber.get()), tables.findOrSilence(windowNumber.get()));
    longest = longestTime.get();
    backlog.clear(Math.floor(instance.sampleRate() * longest) + 2 * instance.ksmps());
    startSpread = fromStart.get() == 0 ? 1 : 0;
    due = 1;
  }

  @Override
  public void perform(int from, int to) {
    if (!(duration.get() > 0)) {
      throw new Fault("a grain's duration must be more than 0");
    }
    source.last(Math.min(duration.get(), longest));
    backlog.advance(instance.ksmps(), instance.ksmps() + source.length());
    double sampleTime = 1 / instance.sampleRate();
    for (int i = from; i < to; i++) {
      if (due >= 1) {
        due = 0;
        scatter(i, i - from);
      }
      // Quirk: an a-rate density is read one sample ahead, and counts as 0 past the block.
      int ahead = i - from + 1;
      due += (density.isAudio() && ahead == out.length ? 0 : density.at(ahead)) * sampleTime;
    }
    backlog.copyTo(out, from, to - from);
  }

  private void scatter(int sample, int input) {
    instance.checkCancelled();
    double level = around(amplitude.at(input), amplitudeSpread.get());
    double start = around(0, startSpread);
    double hertz = around(pitch.at(input), pitchSpread.get());
    source.addTo(backlog.samples(), backlog.reserve(sample, source.length()), level, start, hertz);
  }

  private double around(double least, double spread) {
    return least + generator.nextFraction() * spread;
  }
}
