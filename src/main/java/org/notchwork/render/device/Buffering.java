package org.notchwork.render.device;

/**
 * How much sound is on its way, in frames.
 *
 * @param step what is computed, written and read at a time: Csound's -b
 * @param queue what the sound card holds, which is how late a step may be: Csound's -B
 */
public record Buffering(int step, int queue) {
  private static final int MOST_FRAMES = 1 << 20;

  private static final int USUAL_STEP = 256;
  private static final int QUEUE_FOR_PLAYERS = 2048;
  private static final int QUEUE_FOR_LISTENERS = 16384;

  /**
   * A size that is 0 or less gets its default, and the queue holds at least two steps.
   *
   * @param played whether somebody plays into the sound, and so would hear a long queue as a lag
   */
  public static Buffering of(int step, int queue, boolean played) {
    int steps = Math.min(MOST_FRAMES, step > 0 ? step : USUAL_STEP);
    int usual = played ? QUEUE_FOR_PLAYERS : QUEUE_FOR_LISTENERS;
    return new Buffering(
        steps, Math.max(2 * steps, Math.min(MOST_FRAMES, queue > 0 ? queue : usual)));
  }
}
