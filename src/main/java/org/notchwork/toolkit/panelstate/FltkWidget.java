package org.notchwork.toolkit.panelstate;

import org.jspecify.annotations.Nullable;
import org.notchwork.format.panel.Widget;

/** What an FLTK handle stands for. This class itself is one that only draws. */
public class FltkWidget {
  private boolean held;

  /** As a user would see it now; null if there is nothing to move. */
  public @Nullable Widget describe() {
    return null;
  }

  /** What a user does: a value in the variable's own units, or for a button 1 or 0. */
  public void move(double value) {}

  /** What FLsetVal does. */
  public void set(double value) {}

  /** What a snapshot keeps. */
  public double snapshot() {
    return 0;
  }

  /** Takes back what {@link #snapshot} gave. */
  public void restore(double value) {
    set(value);
  }

  /** From now on only the user moves it. */
  public final void hold() {
    held = true;
  }

  protected final boolean isHeld() {
    return held;
  }
}
