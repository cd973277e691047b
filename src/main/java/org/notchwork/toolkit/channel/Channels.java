package org.notchwork.toolkit.channel;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.unit.Environment;
import org.notchwork.unit.Fault;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Text;

/** The named channels of one performance, between its notes and between it and its host. */
public final class Channels {
  public static final int MAX_CHANNELS = 100_000;
  public static final Environment.Key<Channels> KEY = new Environment.Key<>(Channels::new);

  private final int ksmps;
  private final Map<String, Port> ports = new ConcurrentHashMap<>();

  /** The ports that the host may write, which are all that each block has to look at. */
  private final Set<Port> hosted = ConcurrentHashMap.newKeySet();

  private volatile Port[] toDeliver = {};

  private Channels(Environment environment) {
    ksmps = environment.setup().ksmps();
  }

  /**
   * The storage of a channel, as for a variable of that type. Any first use, on any thread, makes
   * it.
   */
  public synchronized Object channel(String name, Type type) {
    Port port = port(name);
    Object found = port.storage();
    if (found == null) {
      found =
          type == Type.AUDIO
              ? new double[ksmps]
              : type == Type.STRING ? new Text("") : new Control(0);
      port.bind(found);
    }
    boolean fits =
        type == Type.AUDIO
            ? found instanceof double[]
            : type == Type.STRING ? found instanceof Text : found instanceof Control;
    if (!fits) {
      throw new Fault("channel '" + name + "' already exists with another type");
    }
    return found;
  }

  /** Makes a variable's storage a channel. */
  public void export(String name, Object variable) {
    Port port = port(name);
    if (port.storage() != null) {
      throw new Fault("channel '" + name + "' already exists");
    }
    port.bind(variable);
  }

  /** For an opcode that talks to the host. */
  public Port port(String name) {
    if (ports.size() >= MAX_CHANNELS && !ports.containsKey(name)) {
      throw Fault.limit("there may be at most " + MAX_CHANNELS + " named channels");
    }
    return open(name);
  }

  /** From any thread: a port for the host to write. */
  public Port hostPort(String name) {
    Port port = open(name);
    if (!hosted.contains(port)) {
      enrol(port);
    }
    return port;
  }

  /** From any thread: null for a name that nothing has used. */
  public @Nullable Port find(String name) {
    return ports.get(name);
  }

  private Port open(String name) {
    Port port = ports.get(name);
    if (port != null) {
      return port;
    }
    Port made = new Port();
    return Objects.requireNonNullElse(ports.putIfAbsent(name, made), made);
  }

  private synchronized void enrol(Port port) {
    if (!hosted.contains(port)) {
      Port[] more = Arrays.copyOf(toDeliver, toDeliver.length + 1);
      more[toDeliver.length] = port;
      toDeliver = more;
      hosted.add(port);
    }
  }

  /**
   * Before each block, and not before the header has run: the host's value wins over the header's.
   */
  public void takeHostValues() {
    for (Port port : toDeliver) {
      port.deliver();
    }
  }
}
