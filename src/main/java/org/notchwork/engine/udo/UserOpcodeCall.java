package org.notchwork.engine.udo;

import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Activation;
import org.notchwork.engine.instance.Outlet;
import org.notchwork.engine.instance.StripCode;
import org.notchwork.lang.orchestra.Signature;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Storage;

/** One call of a user-defined opcode. It borrows an instance at init and copies arguments. */
public final class UserOpcodeCall extends Opcode implements Activation.Borrower {
  /** How deep user-defined opcodes may call each other, or themselves. */
  private static final int MAX_DEPTH = 2000;

  private final Activation caller;
  private final OpcodePool pool;
  private final Object[] inputs;
  private final Object[] outputs;
  private final Control localKsmps;
  private final boolean last;
  private int depth;
  private @Nullable Loan loan;

  private record Loan(OpcodeInstance callee, Transfer in, Transfer out, boolean performs) {}

  /** {@code last} says that nothing follows this call in its body's performance pass. */
  public UserOpcodeCall(Call call, Activation caller, OpcodePool pool, boolean last) {
    super(call);
    this.caller = caller;
    this.pool = pool;
    this.last = last;
    inputs = new Object[call.inputCount() - 1];
    outputs = new Object[call.outputCount()];
    for (int i = 0; i < inputs.length; i++) {
      inputs[i] = call.input(i);
    }
    for (int i = 0; i < outputs.length; i++) {
      outputs[i] = call.output(i);
    }
    localKsmps = call.control(inputs.length);
  }

  @Override
  public void init() {
    OpcodeInstance callee = (loan == null ? borrow() : loan).callee();
    inheritPFields(callee);
    callee.initPassFor(caller, (int) localKsmps.get());
  }

  private Loan borrow() {
    caller.checkCancelled();
    depth = caller instanceof OpcodeInstance outer ? outer.call().depth + 1 : 1;
    if (depth > MAX_DEPTH) {
      throw Fault.limit("user-defined opcodes may call each other at most " + MAX_DEPTH + " deep");
    }
    caller.stage().countInstance(1);
    OpcodeInstance callee = pool.take(caller.stage());
    callee.lendTo(this, caller.voice());
    caller.adopt(this);
    Signature signature = pool.signature();
    loan =
        new Loan(
            callee,
            new Transfer(inputs, callee.parts.inputs(), signature.inputs()),
            new Transfer(callee.parts.outputs(), outputs, signature.outputs()),
            callee.blueprint().performs());
    return loan;
  }

  /** Each p-field comes from the nearest caller whose code goes up to it. */
  private void inheritPFields(OpcodeInstance callee) {
    Activation source = caller;
    for (int field = 1; field <= callee.highestPField(); field++) {
      while (field > source.highestPField() && source instanceof OpcodeInstance inner) {
        source = inner.call().caller;
      }
      if (field <= source.highestPField()) {
        callee.pField(field).set(source.pField(field).get());
      }
    }
  }

  void receiveAtInit(OpcodeInstance callee) {
    for (int i = 0; i < inputs.length; i++) {
      Storage.copy(inputs[i], callee.parts.inputs()[i]);
    }
  }

  void sendAtInit(OpcodeInstance callee) {
    for (int i = 0; i < outputs.length; i++) {
      if (callee.blueprint().sendsAtInit(i)) {
        Storage.copy(callee.parts.outputs()[i], outputs[i]);
      }
    }
  }

  @Override
  public void giveBack() {
    if (loan != null) {
      OpcodeInstance callee = loan.callee();
      loan = null;
      callee.end();
      pool.giveBack(callee);
      caller.stage().countInstance(-1);
    }
  }

  @Override
  public void perform(int from, int to) {
    Loan current = loan;
    if (current == null) {
      // Csound lets the last call go uninitialised, and recursive i-rate opcodes rely on it.
      if (last) {
        return;
      }
      throw Fault.notInitialised();
    }
    OpcodeInstance callee = current.callee();
    if (callee.ksmps() != caller.ksmps()) {
      performInParts(current, from, to);
      return;
    }
    callee.beginPart();
    if (current.performs()) {
      current.in().copyValues();
      current.in().copyAudio(0, 0, callee.ksmps());
      callee.performancePass(0, callee.ksmps());
      current.out().copyValues();
      current.out().copyAudio(0, 0, callee.ksmps());
    }
  }

  /** Its own strips, with its steady inputs handed over; null if it must go period by period. */
  public @Nullable StripCode strips() {
    Loan current = loan;
    if (current == null
        || !current.in().movesOnlyNumbers()
        || !current.out().movesOnlyNumbers()
        || !current.performs()) {
      return null;
    }
    current.in().copyValues();
    return current.callee().strips(false);
  }

  private void performInParts(Loan current, int from, int to) {
    OpcodeInstance callee = current.callee();
    Outlet outlet = caller.outlet();
    int local = callee.ksmps();
    if (local == callee.blueprint().partLength()
        && to - from == caller.ksmps()
        && to % local == 0) {
      callee.performParts(inputs, outputs, to);
      outlet.advance(-to);
      current.out().copyValues();
      return;
    }
    int first = from % local;
    int end = Math.max(first, local - (caller.ksmps() - to) % local);
    int advanced = 0;
    for (int frame = from / local; frame < to; frame += local) {
      int frames = Math.min(local, caller.ksmps() - frame);
      callee.beginPart();
      current.in().copyValues();
      current.in().copyAudio(frame, 0, frames);
      callee.performancePass(first, end);
      current.out().copyAudio(0, frame, frames);
      callee.endPart();
      advanced += local;
    }
    outlet.advance(-advanced);
    current.out().copyValues();
    for (Object output : outputs) {
      if (output instanceof double[] signal) {
        clearBytes(signal, to, to + Double.BYTES * (caller.ksmps() - to));
      }
    }
  }

  /** Quirk: to silence what follows a note's end, Csound counts in bytes, and hits the sound. */
  private static void clearBytes(double[] signal, int from, int to) {
    for (int at = from; at < to; at++) {
      long bits = Double.doubleToRawLongBits(signal[at / Double.BYTES]);
      long mask = 0xFFL << at % Double.BYTES * Byte.SIZE;
      signal[at / Double.BYTES] = Double.longBitsToDouble(bits & ~mask);
    }
  }
}
