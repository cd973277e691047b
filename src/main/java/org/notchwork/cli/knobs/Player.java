package org.notchwork.cli.knobs;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.notchwork.effect.sweep.Curves;

/**
 * Plays the take through a rig, to one listener, in real time. Each pass has a new voice, so that
 * it sounds as apply's file does.
 *
 * <p>A packet is little-endian floats: the number of frames and of a {@link Curve}'s points, which
 * may be none; the seconds into the take; each side's peak since the last curve; the stereo frames;
 * and the points.
 */
final class Player implements AutoCloseable {
  static final int BLOCK_FRAMES = 256;
  private static final int HEADER_FLOATS = 5;
  private static final double NANOS = 1e9;
  private static final double FADE_SECONDS = 0.03;
  private static final double CURVE_SECONDS = 1 / 30.0;

  /** A response of thousands of stages is traced less often, so that the sound keeps its time. */
  private static final int REST_AFTER_CURVE = 8;

  /** A listener reports four times a second, a report late; a larger share would overshoot. */
  private static final double PACING_SHARE = 0.25;

  private static final double MOST_SECONDS_LATE = 0.25;

  private final Take take;
  private final Notices notices;
  private final Spares spares;
  private final Curve curve;
  private final double rate;
  private final double[] input;
  private final double[] sound = new double[2 * BLOCK_FRAMES];
  private final double[] other = new double[2 * BLOCK_FRAMES];
  private final double[] peaks = new double[2];
  private final AtomicLong nanosEarly = new AtomicLong();

  volatile boolean bypassed;
  volatile double gain = 1;

  private volatile @Nullable Object listener;
  private volatile long renderingSince;
  private Spares.@Nullable Pair playing;
  private Spares.@Nullable Pair leaving;

  /** The last that played to the end of the take, and so can tell how the sound turned out. */
  private Spares.@Nullable Pair passed;

  private long frame;
  private long pass;
  private long nextCurve;
  private double fade = 1;
  private double wetGain;
  private double dryGain;

  Player(Take take, Notices notices) {
    this.take = take;
    this.notices = notices;
    spares = new Spares(notices);
    rate = take.format.sampleRate();
    curve = new Curve(rate);
    input = new double[BLOCK_FRAMES * take.format.channels()];
  }

  /** Fades to a new voice of a rig, as soon as there is one. */
  void play(Rig rig, boolean canUseSpare) {
    spares.want(rig, canUseSpare);
  }

  /** Sends packets until the listener goes, or another comes. */
  void stream(OutputStream out) throws IOException {
    Object me = new Object();
    listener = me;
    ByteBuffer packet =
        ByteBuffer.allocate(4 * (HEADER_FLOATS + sound.length + Curve.POINTS))
            .order(ByteOrder.LITTLE_ENDIAN);
    long due = System.nanoTime();
    while (listener == me && render(packet.clear())) {
      out.write(packet.array(), 0, packet.position());
      out.flush();
      due += (long) (BLOCK_FRAMES / rate * NANOS) + nanosEarly.getAndSet(0);
      due = Math.max(due, System.nanoTime() - (long) (MOST_SECONDS_LATE * NANOS));
      LockSupport.parkNanos(due - System.nanoTime());
    }
  }

  /** The listener's sound card has its own clock, so it says how early the packets come. */
  void pace(double secondsEarly) {
    nanosEarly.set((long) (Math.max(-1, Math.min(1, secondsEarly)) * PACING_SHARE * NANOS));
  }

  /** For how long the present block has been in the making; 0 between blocks. */
  double secondsRendering() {
    long since = renderingSince;
    return since == 0 ? 0 : (System.nanoTime() - since) / NANOS;
  }

  /** Ends the voices that may be stuck. */
  void cancel() {
    spares.cancel();
  }

  /** False if the take can no longer be read. */
  private synchronized boolean render(ByteBuffer packet) {
    renderingSince = System.nanoTime();
    try {
      take.copy(frame, input, BLOCK_FRAMES);
      changeVoice();
      renderVoices();
      mix();
      pack(packet);
      frame += BLOCK_FRAMES;
      return true;
    } catch (IOException e) {
      notices.failure = notices.wordsFor(e);
      return false;
    } finally {
      renderingSince = 0;
    }
  }

  private void changeVoice() {
    if (take.passAt(frame) != pass) {
      pass = take.passAt(frame);
      spares.wantAnother();
      passed = playing;
    }
    Spares.Pair next = fade < 1 ? null : spares.poll();
    if (next != null) {
      leaving = playing;
      playing = next;
      fade = 0;
      next.heard().start(take.from(frame));
      Voice probe = next.probe();
      if (probe != null) {
        probe.start(curve.clicks(take.format.channels()));
      }
    }
  }

  private void renderVoices() throws IOException {
    Spares.Pair now = playing;
    if (!renders(now == null ? null : now.heard(), sound)) {
      spares.retire(now);
      playing = null;
    }
    if (fade < 1 && !renders(leaving == null ? null : leaving.heard(), other)) {
      spares.retire(leaving);
      leaving = null;
    }
    for (int i = 0; i < sound.length && fade < 1; i++) {
      sound[i] = Curves.blend(other[i], sound[i], Curves.ease(fade));
      fade += 1 / (2 * FADE_SECONDS * rate);
    }
    if (fade >= 1 && leaving != null) {
      if (leaving == passed) {
        spares.report(leaving);
      }
      spares.retire(leaving);
      leaving = null;
    }
    now = playing;
    if (now != null && now.probe() != null) {
      renders(now.probe(), other);
      curve.hear(other, now.rig().mix());
    }
  }

  /** A voice that fails is silent, and the page is told why. */
  private boolean renders(@Nullable Voice voice, double[] stereo) throws IOException {
    try {
      if (voice != null) {
        voice.render(stereo, take.secondsAt(frame));
        return true;
      }
    } catch (RuntimeException e) {
      notices.failure = notices.wordsFor(e);
    }
    Arrays.fill(stereo, 0);
    return false;
  }

  /** A bypass is the take as it is, with no gain. */
  private void mix() {
    double share = playing == null ? 1 : playing.rig().mix();
    double wet = bypassed ? 0 : gain * share;
    double dry = bypassed ? 1 : gain * (1 - share);
    double easing = 4 / (FADE_SECONDS * rate);
    int channels = take.format.channels();
    for (int i = 0; i < BLOCK_FRAMES; i++) {
      wetGain = Curves.flushed(wetGain + easing * (wet - wetGain));
      dryGain = Curves.flushed(dryGain + easing * (dry - dryGain));
      for (int side = 0; side < 2; side++) {
        double sample =
            wetGain * sound[2 * i + side]
                + dryGain * input[i * channels + Math.min(side, channels - 1)];
        peaks[side] = Math.max(peaks[side], Math.abs(sample));
        sound[2 * i + side] = Math.max(-1, Math.min(1, sample));
      }
    }
  }

  private void pack(ByteBuffer packet) {
    boolean withCurve = frame >= nextCurve;
    packet
        .putFloat(BLOCK_FRAMES)
        .putFloat(withCurve ? Curve.POINTS : 0)
        .putFloat((float) take.secondsAt(frame));
    packet.putFloat((float) peaks[0]).putFloat((float) peaks[1]);
    for (double sample : sound) {
      packet.putFloat((float) sample);
    }
    if (withCurve) {
      long began = System.nanoTime();
      if (playing != null && playing.probe() == null) {
        curve.trace(playing.heard()::decibelsAt);
      }
      double rest = Math.min(1, REST_AFTER_CURVE * (System.nanoTime() - began) / NANOS);
      nextCurve = frame + (long) (rate * Math.max(CURVE_SECONDS, rest));
      Arrays.fill(peaks, 0);
      for (float point : curve.decibels) {
        packet.putFloat(point);
      }
    }
  }

  @Override
  public void close() {
    listener = null;
    cancel();
    synchronized (this) {
      spares.retire(leaving);
      spares.retire(playing);
      leaving = null;
      playing = null;
    }
    spares.close();
  }
}
