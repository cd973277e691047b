package org.notchwork.format.midifile;

/**
 * A MIDI file's messages and changes of tempo in one row, timed in control periods.
 *
 * <p>Time is summed from event to event, in the order of operations that Csound has, since that
 * decides which way an event goes that lies halfway between two periods.
 */
public final class Sequence {
  public static final double OPENING_TEMPO = 120;

  private final long[] periods;

  /** A message, or minus the microseconds of a beat. */
  private final int[] events;

  private final long endPeriod;

  /** The ticks divide beats, unless {@code ticksPerSecond} is above 0. */
  Sequence(
      Timeline messages,
      Timeline tempos,
      long endTick,
      int ticksPerBeat,
      double ticksPerSecond,
      double controlRate) {
    periods = new long[messages.size() + tempos.size()];
    events = new int[periods.length];
    boolean inBeats = ticksPerSecond == 0;
    double perMinute = controlRate * 60;
    double perTick =
        inBeats ? perMinute * (1 / OPENING_TEMPO) / ticksPerBeat : controlRate / ticksPerSecond;
    double time = 0;
    long lastTick = 0;
    for (int i = 0, message = 0, tempo = 0; i < events.length; i++) {
      long tick = Math.min(messages.tick(message), tempos.tick(tempo));
      time = inBeats ? time + (tick - lastTick) * perTick : tick * perTick;
      lastTick = tick;
      periods[i] = (long) (time + 0.5);
      events[i] = tick == tempos.tick(tempo) ? -tempos.value(tempo++) : messages.value(message++);
      if (inBeats && isTempo(i)) {
        perTick = perMinute / (tempo(i) * ticksPerBeat);
      }
    }
    double end = inBeats ? time + 0.5 + (endTick - lastTick) * perTick : endTick * perTick + 0.5;
    endPeriod = Math.max((long) end, (long) (time + 0.5));
  }

  public int size() {
    return events.length;
  }

  /** Past the last event, the period in which the longest track ends. */
  public long period(int index) {
    return index < periods.length ? periods[index] : endPeriod;
  }

  public boolean isTempo(int index) {
    return events[index] < 0;
  }

  /** In beats per minute. */
  public double tempo(int index) {
    return 60e6 / -events[index];
  }

  /** See {@link Message}. */
  public int message(int index) {
    return events[index];
  }
}
