package org.notchwork.opcode.sampler;

/** A playing position on its way through a loop, in one direction. */
final class Head {
  /** The stretches of the loop, in the order in which a head meets them. */
  enum Stretch {
    FADE_IN,
    BODY,
    FADE_OUT,
    BEYOND
  }

  /** 1 or −1. */
  int direction;

  /** In frames. */
  double position;

  private final LoopBounds loop;

  Head(LoopBounds loop) {
    this.loop = loop;
  }

  /** Goes to the end of the loop by which it comes in. */
  void rewind() {
    position = entry();
  }

  void advance(double frames) {
    position += direction * frames;
  }

  Stretch stretch() {
    if (isShortOf(entry() + direction * loop.fade)) {
      return Stretch.FADE_IN;
    }
    return isShortOfFadeOut() ? Stretch.BODY : hasLeft() ? Stretch.BEYOND : Stretch.FADE_OUT;
  }

  boolean isShortOfFadeOut() {
    return isShortOf(exit() - direction * loop.fade);
  }

  boolean hasLeft() {
    return !isShortOf(exit());
  }

  private boolean isShortOf(int frame) {
    return direction > 0 ? position < frame : position > frame;
  }

  private int entry() {
    return direction > 0 ? loop.start : loop.end;
  }

  private int exit() {
    return direction > 0 ? loop.end : loop.start;
  }
}
