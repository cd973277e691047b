package org.notchwork.unit;

import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.unit.value.Control;

/** The instance of an opcode that is constructed only to learn what it takes and touches. */
@SuppressWarnings("NullAway") // a constructor may keep what is null here, but not use it
final class StandIn extends Instance implements Environment {
  private final Setup setup;

  StandIn() {
    this(new Setup(1, 1, 1, 1, 1, 1, 1, false, false, 1, 0));
  }

  StandIn(Setup setup) {
    this.setup = setup;
  }

  @Override
  public <T> T get(Key<T> key) {
    return key.create(this);
  }

  @Override
  public Setup setup() {
    return setup;
  }

  @Override
  public double sampleRate() {
    return setup.sampleRate();
  }

  @Override
  public Control pField(int number) {
    return new Control(0);
  }

  @Override
  protected Environment environment() {
    return this;
  }

  @Override
  protected Notes notes() {
    return null;
  }

  @Override
  protected Mixer mixer() {
    return null;
  }

  @Override
  public Note note() {
    return null;
  }

  @Override
  public double controlRate() {
    return 0;
  }

  @Override
  public int ksmps() {
    return 0;
  }

  @Override
  public void setKsmps(int local) {}

  @Override
  public int blockOffset() {
    return 0;
  }

  @Override
  public long period() {
    return 0;
  }

  @Override
  public boolean isTied() {
    return false;
  }

  @Override
  public boolean isReinitialising() {
    return false;
  }

  @Override
  public boolean isReleasing() {
    return false;
  }

  @Override
  public void extendTo(int periods) {}

  @Override
  public int extraPeriods() {
    return 0;
  }

  @Override
  public @Nullable String textIn(double value) {
    return null;
  }

  @Override
  protected void warn(Instruction.Invoke call, int sample, String message) {}

  @Override
  public void warn(String message) {}

  @Override
  public void atEnd(Runnable action) {}

  @Override
  public void checkCancelled() {}

  @Override
  public FileFinder files() {
    return null;
  }

  @Override
  public void print(String text) {}

  @Override
  public double seconds() {
    return 0;
  }

  @Override
  public void atClose(Runnable cleanUp) {}
}
