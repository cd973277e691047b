package org.notchwork.opcode.sampler;

import org.notchwork.unit.Call;
import org.notchwork.unit.Numbers;
import org.notchwork.unit.value.Control;

/** Where a {@link CrossfadedLoop} starts and ends, and how long it fades, in frames. */
final class LoopBounds {
  private final Control startTime;
  private final Control endTime;
  private final Control fadeTime;
  private double takenStart;
  private double takenEnd;
  int start;
  int end;
  int fade;

  /** Takes the next three inputs. */
  LoopBounds(Call call) {
    startTime = call.control("kLoopStart");
    endTime = call.control("kLoopEnd");
    fadeTime = call.control("kCrossfade");
  }

  /** Takes the present times. Quirk: a crossfade of 0 keeps the last length, at first one frame. */
  void update(double rate, int frames) {
    start = Math.max(0, Numbers.truncate(startTime.get() * rate));
    int asked = Numbers.truncate(endTime.get() * rate);
    end = asked > frames ? frames : Math.max(start, asked);
    if (fadeTime.get() > 0) {
      fade = Numbers.truncate(fadeTime.get() * rate);
    }
    takenStart = startTime.get();
    takenEnd = endTime.get();
  }

  /** Takes the start alone, if either end has been moved, and says whether one has. */
  boolean followStart(double rate) {
    if (takenStart == startTime.get() && takenEnd == endTime.get()) {
      return false;
    }
    takenStart = startTime.get();
    takenEnd = endTime.get();
    start = Numbers.truncate(takenStart * rate);
    return true;
  }

  /** A crossfade that is longer than a share of the loop becomes that, less some frames. */
  void limitFade(int parts, int less) {
    int room = (end - start) / parts;
    if (fade > room) {
      fade = room - less;
    }
  }
}
