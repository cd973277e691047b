package org.notchwork.opcode.spectral;

import java.util.Arrays;
import java.util.List;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * mincer and temposcal: play a sound in a table through a {@link PhaseLock}, at any pitch. The
 * first is told the time in the sound, which it rounds down to a hop; the second is told a speed.
 */
final class TimeStretch extends Opcode {
  private final double[][] outputs;
  private final Signal time;
  private final Control gain;
  private final Control pitch;
  private final Control table;
  private final Control locks;
  private final Control givenSize;
  private final Control givenOverlaps;

  /** Whether to mind onsets, where to start, and the onsets' threshold; none for mincer. */
  private final Control[] pacing;

  private final PhaseLock[] channels;
  private final Playhead head;
  private final Playhead.Cut cut = new Playhead.Cut();
  private Bins now = Bins.NONE;
  private Bins other = Bins.NONE;
  private int hop;
  private int overlaps;
  private int played;

  private TimeStretch(Call call, String results, boolean bySpeed) {
    super(call);
    outputs = call.audioOuts(results);
    time = call.signal(bySpeed ? "kSpeed" : "aSeconds");
    gain = call.control("kGain");
    pitch = call.control("kPitch");
    table = call.control("kTable");
    locks = call.control("kLock");
    givenSize = call.control("iSize=0");
    givenOverlaps = call.control("iOverlaps=0");
    pacing = bySpeed ? call.controls("kOnsets=1, kOffset=0, kOnsetDb=1") : new Control[0];
    channels = new PhaseLock[outputs.length];
    Arrays.setAll(channels, i -> new PhaseLock());
    head = new Playhead(call, outputs.length);
  }

  static List<Form> forms(boolean bySpeed) {
    return List.of(
        Form.of(call -> new TimeStretch(call, "aOut", bySpeed)),
        Form.of(call -> new TimeStretch(call, "aLeft, aRight", bySpeed)));
  }

  @Override
  public void init() {
    int size = Integer.highestOneBit(Playhead.sizeOr2048(givenSize.get()));
    int count = (int) givenOverlaps.get() == 0 ? 4 : (int) givenOverlaps.get();
    if (size < 4 || count < 0 || count > size) {
      throw new Fault("the FFT size must be at least 4, and the overlaps from 1 to that size");
    }
    overlaps = count;
    hop = size / overlaps;
    played = hop;
    if (cut.window.length != size) {
      now = now.ofSize(size);
      other = now.twin();
      cut.window = Window.hann(size);
    }
    for (PhaseLock channel : channels) {
      channel.reset(size, hop * overlaps);
    }
    if (pacing.length > 0) {
      head.start(pacing[1].get() * instance.sampleRate() + hop, true);
    }
  }

  @Override
  public void perform(int from, int to) {
    if (hop == 0) {
      throw Fault.notInitialised();
    }
    double scale = gain.get() * (8.0 / overlaps / 3);
    // Quirk: each further frame in one period multiplies these by the ratio of sample rates again.
    double speed = time.at(from);
    cut.pitch = pitch.get();
    for (int i = from; i < to; ) {
      if (played == hop) {
        head.load(table.get(), instance.sampleRate());
        cut.pitch *= head.rateRatio;
        speed *= head.rateRatio;
        move(time.at(i), speed);
        addFrames();
        played = 0;
      }
      int count = Math.min(to - i, hop - played);
      for (int channel = 0; channel < channels.length; channel++) {
        double[] sums = channels[channel].sums;
        double[] out = outputs[channel];
        for (int n = 0; n < count; n++) {
          out[i + n] = sums[played + n] * scale;
        }
      }
      played += count;
      i += count;
    }
  }

  /** The place ends up above 0, and at most at the sound's length. */
  private void move(double seconds, double speed) {
    if (pacing.length > 0) {
      head.advance(hop, speed, pacing[0].get() != 0);
    } else {
      head.position =
          hop * (double) (long) (seconds * head.rateRatio * instance.sampleRate() / hop);
    }
    double wrapped = Numbers.wrap(head.position, head.frames());
    head.position = wrapped == 0 ? head.frames() : wrapped;
  }

  private void addFrames() {
    instance.checkCancelled();
    cut.start = head.position;
    for (cut.channel = 0; cut.channel < channels.length; cut.channel++) {
      head.cut(cut, 0, 0, Playhead.Reading.LINEAR, 1, now);
      if (pacing.length > 0) {
        head.cut(cut, 0, hop, Playhead.Reading.LINEAR, 1, other);
        head.listenForOnset(now, other, pacing[2].get());
      }
      head.cut(cut, hop * cut.pitch, 0, Playhead.Reading.LINEAR, 1, other);
      channels[cut.channel].add(now, other, locks.get() != 0, cut.window, hop);
    }
  }
}
