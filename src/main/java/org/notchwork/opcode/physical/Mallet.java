package org.notchwork.opcode.physical;

import org.notchwork.toolkit.table.Table;

/**
 * The force of a stroke on {@link Mallets}: a table s, read at a steady speed v with linear
 * interpolation, and played again for each bounce. With A the amplitude as a share of 0dbfs:
 *
 * <pre>
 * x[n] = force·felt(swing[n]·s(v·(n + 1)))      the felt is a {@link Loss} with its pole at 1 − A
 * swing[n] = the nearest to A within 1 of swing[n−1]
 * </pre>
 *
 * <p>Quirk: a place past the table's end counts as its last point, and after the last bounce the
 * reading goes on from there, again and again.
 */
final class Mallet {
  private final Loss felt = new Loss();
  private Table stroke = Table.NONE;
  private double speed;
  private double force;
  private int bounces;
  private double loudness;
  private double swing;
  private double place;

  /**
   * @param pointsPerSample v
   * @param repeats how often the stroke is played again
   */
  void aim(Table table, double pointsPerSample, double strength, int repeats) {
    stroke = table;
    speed = Math.max(0, pointsPerSample);
    force = strength;
    bounces = repeats;
    swing = 0;
    place = 0;
    felt.clear();
  }

  /** Takes A, and one step of the swing. */
  void raise(double amplitude) {
    loudness = amplitude;
    felt.set(1 - amplitude, 1);
    swingOn();
  }

  void play(double[] out, int from, int to) {
    int last = stroke.length() - 1;
    for (int i = from; i < to; i++) {
      double ahead = place + speed;
      double read = ahead >= stroke.length() ? last : ahead;
      out[i] = force * felt.next(stroke.linear((int) read, read - (int) read) * swingOn());
      boolean bouncing = read < ahead && bounces > 0;
      bounces -= bouncing ? 1 : 0;
      place = bouncing ? 0 : read;
    }
  }

  private double swingOn() {
    swing = swing == loudness ? swing : Math.max(swing - 1, Math.min(swing + 1, loudness));
    return swing;
  }
}
