package org.notchwork.opcode.granular;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.notchwork.toolkit.table.Table;
import org.notchwork.toolkit.table.Tables;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.Opcode;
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

  /** The inputs, in order. */
  private enum In {
    AMPLITUDE,
    VOICES,
    RATIO,
    DIRECTION,
    THRESHOLD,
    TABLE,
    PITCHES,
    SKIP,
    SKIP_SPREAD,
    LENGTH,
    GAP,
    GAP_SPREAD,
    SIZE,
    SIZE_SPREAD,
    ATTACK,
    DECAY,
    SEED,
    PITCH_1,
    PITCH_2,
    PITCH_3,
    PITCH_4,
    ENVELOPE
  }

  private final double[] out;
  private final Signal amplitude;
  private final GrainPool<GranuleVoice> voices = new GrainPool<>(GranuleVoice::new, "voices");
  private GranuleVoice.Source source = new GranuleVoice.Source(Table.NONE, 0, 1, null);
  private short noise;

  private Granules(Call call) {
    super(call);
    out = call.audioOut(0);
    amplitude = call.signal(0);
  }

  static Form form() {
    return Form.of(
        "aOut <- xAmplitude, iVoices, iRatio, iDirection, iThreshold, iTable, iPitches, iSkip,"
            + " iSkipSpread, iLength, kGap, iGapPercent, kSize, iSizePercent, iAttackPercent,"
            + " iDecayPercent, iSeed=0.5, iPitch1=1, iPitch2=1, iPitch3=1, iPitch4=1, iEnvelope=0",
        Granules::new);
  }

  @Override
  public void init() {
    checkArguments();
    Tables tables = call.reads(Tables.KEY);
    Table table = tables.find(get(In.TABLE));
    Table bend = get(In.ENVELOPE) > 0 ? tables.find(get(In.ENVELOPE)) : null;
    if (get(In.THRESHOLD) != 0) {
      table = withoutQuietPoints(tables, table);
    }
    int start = samples(In.SKIP);
    int length = samples(In.LENGTH);
    require(
        start >= 0 && length > 0 && (long) start + length <= table.length(),
        "the skip and length must pick a part of the table");
    source = new GranuleVoice.Source(table, start, start + length, bend);
    if (get(In.SEED) >= 0) {
      noise = (short) Numbers.truncate(get(In.SEED) * 0x1p15);
    }
    startVoices();
  }

  private void checkArguments() {
    require(get(In.VOICES) <= MAX_VOICES, "there may be at most " + MAX_VOICES + " voices");
    require(get(In.RATIO) > 0, "the ratio must be above 0");
    require(
        get(In.DIRECTION) == 0 || Math.abs(get(In.DIRECTION)) == 1,
        "the direction must be -1, 0 or 1");
    double pitches = get(In.PITCHES);
    require(
        pitches == 0
            || pitches == (int) pitches
                && pitches > 0
                && pitches <= Math.min(MAX_PITCHES, get(In.VOICES)),
        "the number of pitches must be whole, from 0 to 4, and at most that of the voices");
    require(
        pitches == 0 || noneNegative(In.PITCH_1, In.PITCH_2, In.PITCH_3, In.PITCH_4),
        "a pitch cannot be negative");
    require(
        noneNegative(In.THRESHOLD, In.SKIP, In.SKIP_SPREAD, In.GAP, In.SIZE),
        "the threshold, skip, skip's spread, gap and size cannot be negative");
    require(
        noneNegative(In.GAP_SPREAD, In.SIZE_SPREAD)
            && Math.max(get(In.GAP_SPREAD), get(In.SIZE_SPREAD)) <= 100,
        "the spreads of the gap and size must be from 0 to 100%");
    require(
        noneNegative(In.ATTACK, In.DECAY) && get(In.ATTACK) + get(In.DECAY) <= 100,
        "the attack and decay must be at least 0, and at most 100% together");
  }

  private Table withoutQuietPoints(Tables tables, Table table) {
    double[] points = table.points();
    int kept = 0;
    for (int i = 0; i < table.length(); i++) {
      if (Math.abs(points[i]) >= get(In.THRESHOLD)) {
        points[kept++] = points[i];
      }
    }
    require(kept > 0, "no point of the table reaches the threshold");
    if (kept < table.length()) {
      Table shorter = new Table(Arrays.copyOf(points, kept + 1), false);
      shorter.setSound(table.sound());
      tables.put(Numbers.round(get(In.TABLE)), shorter);
    }
    return tables.find(get(In.TABLE));
  }

  /** Each kind of number is drawn for all the voices before the next kind. */
  private void startVoices() {
    voices.clear();
    while (voices.size() < get(In.VOICES)) {
      voices.add().gap = drawGap();
    }
    for (int v = 0; v < voices.size(); v++) {
      voices.get(v).direction = drawDirection();
    }
    int pitches = (int) get(In.PITCHES);
    for (int v = 0; v < voices.size(); v++) {
      voices.get(v).pitch =
          pitches == 0 ? drawPitch() : call.control(In.PITCH_1.ordinal() + v % pitches).get();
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
            + Numbers.truncate(voice.size / voice.pitch * get(In.RATIO))
            + Numbers.truncate(drawSkip());
    voice.origin =
        origin < source.end()
            ? Math.max(source.start(), origin)
            : source.start() + (origin - source.end()) % (source.end() - source.start());
    voice.direction = drawDirection();
    if (get(In.PITCHES) == 0) {
      voice.pitch = drawPitch();
    }
    voice.gap = drawGap();
    drawSizeAndStart(voice);
  }

  private double drawSkip() {
    return get(In.SKIP_SPREAD) == 0 ? 0 : samples(In.SKIP_SPREAD) * draw();
  }

  private int drawDirection() {
    return get(In.DIRECTION) != 0 ? (int) get(In.DIRECTION) : draw() < 0 ? -1 : 1;
  }

  private double drawPitch() {
    double x = draw();
    return 1 + (x < 0 ? x / 2 : x);
  }

  private int drawGap() {
    return spread(samples(In.GAP), In.GAP_SPREAD);
  }

  private void drawSizeAndStart(GranuleVoice voice) {
    voice.size =
        spread(
            Numbers.truncate(get(In.SIZE) * instance.sampleRate() * voice.pitch), In.SIZE_SPREAD);
    voice.start(get(In.ATTACK), get(In.DECAY));
  }

  private int spread(int value, In percent) {
    return get(percent) == 0
        ? value
        : value + Numbers.truncate(value * (get(percent) * 0.01) * draw());
  }

  /** From −1 to 1. */
  private double draw() {
    noise = (short) (noise * 15625 + 1);
    return noise * 0x1p-15;
  }

  private double get(In input) {
    return call.control(input.ordinal()).get();
  }

  private int samples(In seconds) {
    return Numbers.truncate(get(seconds) * instance.sampleRate());
  }

  private boolean noneNegative(In... inputs) {
    for (In input : inputs) {
      if (get(input) < 0) {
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
