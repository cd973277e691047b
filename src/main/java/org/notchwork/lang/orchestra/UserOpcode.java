package org.notchwork.lang.orchestra;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An opcode that the orchestra defines. Its last input is always an optional local ksmps. */
public final class UserOpcode implements Overload {
  private final String key;
  private final String name;
  private final Signature signature;
  private @Nullable Body body;

  public UserOpcode(String name, Signature signature) {
    this.name = name;
    this.signature = signature;
    key = signature.describe(name);
  }

  public String name() {
    return name;
  }

  /**
   * Its name and types. A later definition with the same key replaces it, for earlier callers too.
   */
  public String key() {
    return key;
  }

  @Override
  public Signature signature() {
    return signature;
  }

  @Override
  public boolean performs() {
    return true;
  }

  @Override
  public boolean isPure() {
    return false;
  }

  public Body body() {
    return Objects.requireNonNull(body);
  }

  /** Comes after construction, because the body may call the opcode itself. */
  public void define(Body code) {
    body = code;
  }
}
