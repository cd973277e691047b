package org.notchwork.engine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An instance of a user-defined opcode, lent to one call for the length of a note. */
final class OpcodeInstance extends Instance {
  final Blueprint.Parts parts;
  private @Nullable UserOpcodeCall call;
  private @Nullable Note note;

  OpcodeInstance(Environment environment, Blueprint blueprint) {
    super(environment, blueprint);
    parts = build();
  }

  void lendTo(UserOpcodeCall borrower, Note owner) {
    call = borrower;
    note = owner;
  }

  UserOpcodeCall call() {
    return Objects.requireNonNull(call);
  }

  @Override
  public Note note() {
    return Objects.requireNonNull(note);
  }

  @Override
  public void receive() {
    call().receiveAtInit(this);
  }

  @Override
  public void send() {
    call().sendAtInit(this);
  }
}
