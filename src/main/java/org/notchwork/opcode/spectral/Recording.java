package org.notchwork.opcode.spectral;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.unit.Call;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Spectrum.Layout;

/** pvsbuffer: keeps the latest frames in a ring, which {@link Playback} finds by its handle. */
final class Recording extends Follower {
  /** Each instance that has ever recorded, at its handle. */
  static final Environment.Key<List<Recording>> ALL =
      new Environment.Key<>(environment -> new ArrayList<>());

  private final List<Recording> all = call.writes(ALL);
  private final Control handleOut = call.controlOut("iHandle");
  private final Control timeOut = call.controlOut("kSeconds");
  private final Control seconds = call.control("iSeconds");
  private int handle = -1;
  private int next;
  private double time;

  Layout layout;
  float[] ring = {};
  int capacity;

  Recording(Call call) {
    super(call);
    layout = in.layout();
  }

  @Override
  public void init() {
    super.init();
    Layout given = Streams.started(in);
    ring = Streams.room(ring, seconds.get() * instance.sampleRate() / given.hop(), given);
    layout = given;
    capacity = ring.length / (layout.size() + 2);
    if (handle < 0) {
      handle = all.size();
      all.add(this);
    }
    next = 0;
    time = 0;
    handleOut.set(handle);
    timeOut.set(0);
  }

  @Override
  public void perform(int from, int to) {
    if (handle < 0) {
      throw Fault.notInitialised();
    }
    if (takeFrame()) {
      int length = layout.size() + 2;
      System.arraycopy(Streams.frame(in, layout.size()), 0, ring, next * length, length);
      time = next / instance.sampleRate() * layout.hop();
      next = (next + 1) % capacity;
    }
    timeOut.set(time);
  }
}
