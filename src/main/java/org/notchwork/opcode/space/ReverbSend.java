package org.notchwork.opcode.space;

import org.jspecify.annotations.Nullable;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;

/** locsend: the share for a reverb of whichever {@link Locator} was last started, in any note. */
final class ReverbSend extends Opcode {
  private final Locator.Latest latest;
  private final Bundle outs = Bundle.outputsOf(call, "aOut, aMore...");

  /** Whether a locsig comes before it in its own instance, so that it needs no other note. */
  private final boolean hasOwnSource;

  private @Nullable Locator source;

  ReverbSend(Call call) {
    super(call);
    Locator before = call.linkedBy(Locator.Latest.KEY).made;
    hasOwnSource = before != null && before.isIn(instance);
    latest = hasOwnSource ? call.linkedBy(Locator.Latest.KEY) : call.writes(Locator.Latest.KEY);
  }

  @Override
  public void init() {
    Locator last = latest.started;
    if (last == null || last.channels() != outs.count()) {
      throw new Fault("it needs a locsig before it, with as many outputs");
    }
    if (hasOwnSource && !last.isIn(instance)) {
      throw Fault.unsupported(
          "a locsend that passes over its own locsig for another is not supported");
    }
    source = last;
  }

  @Override
  public void perform(int from, int to) {
    if (source == null) {
      throw Fault.notInitialised();
    }
    for (int channel = 0; channel < outs.count(); channel++) {
      source.send(channel, outs.channel(channel), from, to);
    }
  }
}
