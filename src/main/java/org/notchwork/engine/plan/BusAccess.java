package org.notchwork.engine.plan;

import java.util.List;
import org.notchwork.engine.instance.BusUse;
import org.notchwork.lang.orchestra.Overload;
import org.notchwork.lang.orchestra.Signature;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;

/**
 * A read, a write or an addition, of a global signal or of the audio channel of its name. Nothing
 * else touches one in performance.
 */
public record BusAccess(Kind kind, Variable signal, boolean isChannel) implements Overload {
  private static final Signature ANY = new Signature(List.of(), List.of());

  /** What is done with the signal. */
  public enum Kind {
    READ,
    WRITE,
    ADD
  }

  @Override
  public Signature signature() {
    return ANY;
  }

  @Override
  public boolean performs() {
    return true;
  }

  @Override
  public boolean isPure() {
    return false;
  }

  BusUse useWith(List<Value> inputs) {
    boolean clears =
        kind == Kind.WRITE
            && inputs.get(0) instanceof Value.Constant constant
            && Double.compare(constant.value(), 0) == 0;
    return new BusUse(kind != Kind.READ, kind == Kind.WRITE, clears);
  }
}
