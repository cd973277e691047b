package org.notchwork.opcode.granular;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;

/**
 * granule: the sum of some {@link GranuleVoice}s. After each grain a voice moves on through the
 * sound by the grain's duration times a ratio, and draws its offsets, and perhaps a direction and a
 * pitch within an octave, from a 16-bit generator that all the voices share.
 *
 * <p>Quirk: of an a-rate amplitude only each block's first sample counts. A threshold removes the
 * quieter points from the table itself, for good.
 */
final class Granules extends Opcode {
  private static final int MAX_VOICES = 128;
  private static final int MAX_PITCHES = 4;

  private final double[] out = call.audioOut("aOut");
  private final Signal amplitude = call.signal("xAmplitude");
  private final Control voiceCount = call.control("iVoices");
  private final Control ratio = call.control("iRatio");
  private final Control askedDirection = call.control("iDirection");
  private final Control threshold = call.control("iThreshold");
  private final Control number = call.control("iTable");
  private final Control pitchCount = call.control("iPitches");
  private final Control skip = call.control("iSkip");
  private final Control skipSpread = call.control("iSkipSpread");
  private final Control duration = call.control("iLength");
  private final Control gap = call.control("kGap");
  private final Control gapPercent = call.control("iGapPercent");
  private final Control size = call.control("kSize");
  private final Control sizePercent = call.control("iSizePercent");
  private final Control attack = call.control("iAttackPercent");
  private final Control decay = call.control("iDecayPercent");
  private final Control seed = call.control("iSeed=0.5");
  private final Control[] givenPitches =
      call.controls("iPitch1=1, iPitch2=1, iPitch3=1, iPitch4=1");
  private final Control bendNumber = call.control("iEnvelope=0");
  private final Tables tables = call.reads(Tables.KEY);
  private final GrainPool<GranuleVoice> voices = new GrainPool<>(GranuleVoice::new, "voices");
  private GranuleVoice.Source source = new GranuleVoice.Source(Table.NONE, 0, 1, null);
  private short noise;

  Granules(Call call) {
    super(call);
  }

  /** Whether a call may have a threshold, and so shorten its table. */
  static boolean hasThreshold(List<Value> inputs) {
    return !(inputs.get(4) instanceof Value.Constant threshold && threshold.value() == 0);
  }

  @Override
  public void init() {
    checkArguments();
    Table table = tables.find(number.get());
    Table bend = bendNumber.get() > 0 ? tables.find(bendNumber.get()) : null;
    if (threshold.get() != 0) {
      table = withoutQuietPoints(table);
    }
    int start = samples(skip);
    int length = samples(duration);
    require(
        start >= 0 && length > 0 && (long) start + length <= table.length(),
        "the skip and length must pick a part of the table");
    source = new GranuleVoice.Source(table, start, start + length, bend);
    if (seed.get() >= 0) {
      noise = (short) Numbers.truncate(seed.get() * 0x1p15);
    }
    startVoices();
  }

  private void checkArguments() {
    require(voiceCount.get() <= MAX_VOICES, "there may be at most " + MAX_VOICES + " voices");
    require(ratio.get() > 0, "the ratio must be above 0");
    require(
        askedDirection.get() == 0 || Math.abs(askedDirection.get()) == 1,
        "the direction must be -1, 0 or 1");
    double pitches = pitchCount.get();
    require(
        pitches == 0
            || pitches == (int) pitches
                && pitches > 0
                && pitches <= Math.min(MAX_PITCHES, voiceCount.get()),
        "the number of pitches must be whole, from 0 to 4, and at most that of the voices");
    require(pitches == 0 || noneNegative(givenPitches), "a pitch cannot be negative");
    require(
        noneNegative(threshold, skip, skipSpread, gap, size),
        "the threshold, skip, skip's spread, gap and size cannot be negative");
    require(
        noneNegative(gapPercent, sizePercent)
            && Math.max(gapPercent.get(), sizePercent.get()) <= 100,
        "the spreads of the gap and size must be from 0 to 100%");
    require(
        noneNegative(attack, decay) && attack.get() + decay.get() <= 100,
        "the attack and decay must be at least 0, and at most 100% together");
  }

  private Table withoutQuietPoints(Table table) {
    double[] points = table.points();
    int kept = 0;
    for (int i = 0; i < table.length(); i++) {
      if (Math.abs(points[i]) >= threshold.get()) {
        points[kept++] = points[i];
      }
    }
    require(kept > 0, "no point of the table reaches the threshold");
    if (kept < table.length()) {
      Table shorter = new Table(Arrays.copyOf(points, kept + 1), false);
      shorter.setSound(table.sound());
      tables.put(Numbers.round(number.get()), shorter);
    }
    return tables.find(number.get());
  }

  /** Each kind of number is drawn for all the voices before the next kind. */
  private void startVoices() {
    voices.clear();
    while (voices.size() < voiceCount.get()) {
      voices.add().gap = drawGap();
    }
    for (int v = 0; v < voices.size(); v++) {
      voices.get(v).direction = drawDirection();
    }
    int pitches = (int) pitchCount.get();
    for (int v = 0; v < voices.size(); v++) {
      voices.get(v).pitch = pitches == 0 ? drawPitch() : givenPitches[v % pitches].get();
    }
    for (int v = 0; v < voices.size(); v++) {
      drawSizeAndStart(voices.get(v));
    }
    for (int v = 0; v < voices.size(); v++) {
      GranuleVoice voice = voices.get(v);
      int origin = Math.max(source.start(), Numbers.truncate(drawSkip() + source.start()));
      voice.origin = origin + voice.size + voice.gap > source.end() ? source.start() : origin;
    }
  }

  @Override
  public void perform(int from, int to) {
    source.table().ready();
    double gain = amplitude.at(0);
    Arrays.fill(out, from, to, 0);
    for (int v = 0; v < voices.size(); v++) {
      voices.get(v).addTo(out, from, to, source);
    }
    // The voices draw in the order in which their gaps end.
    for (GranuleVoice voice = firstDue(to); voice != null; voice = firstDue(to)) {
      moveOn(voice);
      voice.addTo(out, voice.dueAt() + 1, to, source);
    }
    for (int i = from; i < to; i++) {
      out[i] *= gain;
    }
  }

  private @Nullable GranuleVoice firstDue(int before) {
    GranuleVoice first = null;
    for (int v = 0; v < voices.size(); v++) {
      if (voices.get(v).dueAt() < (first == null ? before : first.dueAt())) {
        first = voices.get(v);
      }
    }
    return first;
  }

  private void moveOn(GranuleVoice voice) {
    int origin =
        voice.origin
            + Numbers.truncate(voice.size / voice.pitch * ratio.get())
            + Numbers.truncate(drawSkip());
    voice.origin =
        origin < source.end()
            ? Math.max(source.start(), origin)
            : source.start() + (origin - source.end()) % (source.end() - source.start());
    voice.direction = drawDirection();
    if (pitchCount.get() == 0) {
      voice.pitch = drawPitch();
    }
    voice.gap = drawGap();
    drawSizeAndStart(voice);
  }

  private double drawSkip() {
    return skipSpread.get() == 0 ? 0 : samples(skipSpread) * draw();
  }

  private int drawDirection() {
    return askedDirection.get() != 0 ? (int) askedDirection.get() : draw() < 0 ? -1 : 1;
  }

  private double drawPitch() {
    double x = draw();
    return 1 + (x < 0 ? x / 2 : x);
  }

  private int drawGap() {
    return spread(samples(gap), gapPercent);
  }

  private void drawSizeAndStart(GranuleVoice voice) {
    voice.size =
        spread(Numbers.truncate(size.get() * instance.sampleRate() * voice.pitch), sizePercent);
    voice.start(attack.get(), decay.get());
  }

  private int spread(int value, Control percent) {
    return percent.get() == 0
        ? value
        : value + Numbers.truncate(value * (percent.get() * 0.01) * draw());
  }

  /** From −1 to 1. */
  private double draw() {
    noise = (short) (noise * 15625 + 1);
    return noise * 0x1p-15;
  }

  private int samples(Control seconds) {
    return Numbers.truncate(seconds.get() * instance.sampleRate());
  }

  private boolean noneNegative(Control... inputs) {
    for (Control input : inputs) {
      if (input.get() < 0) {
        return false;
      }
    }
    return true;
  }

  private static void require(boolean holds, String rule) {
    if (!holds) {
      throw new Fault(rule);
    }
  }
}
