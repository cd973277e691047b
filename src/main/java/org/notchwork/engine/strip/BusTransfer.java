package org.notchwork.engine.strip;

import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Activation;
import org.notchwork.engine.instance.Bus;
import org.notchwork.engine.instance.Lanes;
import org.notchwork.engine.instance.Outlet;
import org.notchwork.engine.plan.BusAccess;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.toolkit.channel.Channels;
import org.notchwork.unit.Call;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Signal;

/** Carries out a {@link BusAccess}. */
public final class BusTransfer extends Opcode {
  private final Activation owner;
  private final BusAccess.Kind kind;
  private final Bus bus;
  private final Signal own;
  private final @Nullable String channel;

  /** Quirk: under a local ksmps, only chnget and chnset move on through the global block. */
  private final boolean movesOn;

  public BusTransfer(Call call, Activation owner, BusAccess access, Bus bus) {
    super(call);
    this.owner = owner;
    kind = access.kind();
    channel = access.isChannel() ? access.signal().name() : null;
    this.bus = bus;
    own = kind == BusAccess.Kind.READ ? call.signalOut("aOut") : call.signal("xIn");
    movesOn = access.isChannel() && kind != BusAccess.Kind.ADD && own.isAudio();
  }

  /** The opcode that takes the copy may read it at init. */
  @Override
  public void init() {
    if (channel != null) {
      bus.moveTo((double[]) call.atInit(Channels.KEY).channel(channel, Type.AUDIO));
    } else if (kind == BusAccess.Kind.READ) {
      perform(0, instance.ksmps());
    }
  }

  @Override
  public void perform(int from, int to) {
    Outlet outlet = owner.outlet();
    double[] shared = bus.samples(outlet.isDiverted());
    int shift = outlet.isDiverted() ? outlet.frameOfSpan() : 0;
    if (movesOn && owner.ksmps() != owner.setup().ksmps()) {
      shift += owner.blockOffset();
    }
    if (to - from == 1 || !own.varies()) {
      transferSingly(shared, shift, from, to);
    } else if (kind == BusAccess.Kind.ADD) {
      Lanes.addTo(shared, shift, own.samples(), from, to);
    } else if (kind == BusAccess.Kind.READ) {
      System.arraycopy(shared, shift + from, own.samples(), from, to - from);
    } else {
      System.arraycopy(own.samples(), from, shared, shift + from, to - from);
    }
  }

  private void transferSingly(double[] shared, int shift, int from, int to) {
    for (int i = from; i < to; i++) {
      if (kind == BusAccess.Kind.READ) {
        own.set(i, shared[shift + i]);
      } else {
        shared[shift + i] = kind == BusAccess.Kind.ADD ? shared[shift + i] + own.at(i) : own.at(i);
      }
    }
  }
}
