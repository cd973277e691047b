package org.notchwork.render.device;

import java.util.concurrent.locks.LockSupport;

/** Csound's null driver: a clock, and no sound. */
final class SilentSpeaker implements Speaker {
  private final double nanosPerFrame;
  private long start;
  private long written;

  SilentSpeaker(double sampleRate) {
    nanosPerFrame = 1e9 / sampleRate;
  }

  @Override
  public void write(double[] samples, int frames) {
    start = written == 0 ? System.nanoTime() : start;
    drain();
    written += frames;
  }

  @Override
  public void drain() {
    LockSupport.parkNanos(start + (long) (written * nanosPerFrame) - System.nanoTime());
  }

  @Override
  public int dropOuts() {
    return 0;
  }

  @Override
  public void close() {}
}
