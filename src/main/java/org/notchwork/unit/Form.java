package org.notchwork.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Overload;
import org.notchwork.lang.orchestra.Signature;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.unit.value.Storage;

/**
 * One signature of an opcode, with what to run for it. The signature follows from the arguments
 * that the opcode takes from its {@link Call}, unless it is given: see {@link Signature}.
 */
public final class Form implements Overload {
  private final boolean performs;
  private final @Nullable Function<Call, Opcode> factory;
  private final @Nullable Function<Setup, DoubleUnaryOperator> function;
  private final Map<Trait, Predicate<List<Value>>> traits = new HashMap<>(2);
  private @Nullable Signature signature;
  private char rate = 'a';
  private @Nullable Function<List<Value>, @Nullable String> lack;
  private @Nullable BiFunction<Opcode, Opcode, Opcode> pairing;

  private Form(
      @Nullable String signature,
      boolean performs,
      @Nullable Function<Call, Opcode> factory,
      @Nullable Function<Setup, DoubleUnaryOperator> function) {
    this.signature = signature == null ? null : Signature.parse(signature);
    this.performs = performs;
    this.factory = factory;
    this.function = function;
  }

  /** An opcode with a part in the performance pass, and perhaps one in the init pass. */
  public static Form of(Function<Call, Opcode> factory) {
    return new Form(null, true, factory, null);
  }

  public static Form of(String signature, Function<Call, Opcode> factory) {
    return new Form(signature, true, factory, null);
  }

  /** An opcode whose {@link Opcode#perform} is never called. */
  public static Form initOnly(Function<Call, Opcode> factory) {
    return atRate('i', factory);
  }

  public static Form initOnly(String signature, Function<Call, Opcode> factory) {
    return new Form(signature, false, factory, null);
  }

  /** One form for each of some rates, such as "ika". The i-rate one is never performed. */
  public static List<Form> atRates(String rates, Function<Call, Opcode> factory) {
    List<Form> forms = new ArrayList<>();
    for (char rate : rates.toCharArray()) {
      forms.add(atRate(rate, factory));
    }
    return forms;
  }

  public static Form atRate(char rate, Function<Call, Opcode> factory) {
    Form form = new Form(null, rate != 'i', factory, null);
    form.rate = rate;
    return form;
  }

  /**
   * A stateless function of one number, compiled into the expression around it.
   *
   * @param rates the letters of the rates that it has, such as "ika"
   */
  public static List<Form> pure(String rates, Function<Setup, DoubleUnaryOperator> function) {
    List<Form> forms = new ArrayList<>();
    for (char rate : rates.toCharArray()) {
      forms.add(new Form(rate + "Out <- " + rate + "In", rate != 'i', null, function));
    }
    return forms;
  }

  /** A form that only copies its input, to a faster rate. */
  public static Form copy(String signature) {
    return new Form(signature, true, null, setup -> DoubleUnaryOperator.identity());
  }

  /** This form, declaring a fact about every call of it. */
  public Form with(Trait trait) {
    return with(trait, inputs -> true);
  }

  /**
   * This form, declaring a fact about those calls whose inputs, as they are written, pass a test.
   */
  public Form with(Trait trait, Predicate<List<Value>> test) {
    traits.put(trait, test);
    return this;
  }

  /** Some forms, each declaring a fact about every call of it. */
  public static List<Form> with(Trait trait, List<Form> forms) {
    for (Form form : forms) {
      form.with(trait);
    }
    return forms;
  }

  /** This form, refusing those calls for whose written inputs a test names what is lacking. */
  public Form lacking(Function<List<Value>, @Nullable String> test) {
    lack = test;
    return this;
  }

  /** This form, with a way to perform two independent calls of it sooner than in turn. */
  public Form inPairs(BiFunction<Opcode, Opcode, Opcode> factory) {
    pairing = factory;
    return this;
  }

  public boolean worksInPairs() {
    return pairing != null;
  }

  public Opcode pair(Opcode first, Opcode second) {
    return Objects.requireNonNull(pairing).apply(first, second);
  }

  @Override
  public @Nullable String lack(List<Value> inputs) {
    return lack == null ? null : lack.apply(inputs);
  }

  @Override
  public boolean has(Trait trait, List<Value> inputs) {
    Predicate<List<Value>> test = traits.get(trait);
    return test != null && test.test(inputs);
  }

  @Override
  public Signature signature() {
    if (signature == null) {
      Call blank = new Call(rate);
      create(blank);
      signature = new Signature(blank.outputs().declared(), blank.inputs().declared());
    }
    return signature;
  }

  @Override
  public boolean performs() {
    return performs;
  }

  @Override
  public boolean isPure() {
    return function != null;
  }

  public Opcode create(Call call) {
    return Objects.requireNonNull(factory).apply(call);
  }

  /** What a call of this form would touch. */
  public Footprint footprintOf(Instruction.Invoke invoke, Setup setup) {
    Call call =
        new Call(
            new StandIn(setup),
            invoke,
            blanks(invoke.outputs(), setup),
            blanks(invoke.inputs(), setup));
    create(call);
    return call.footprint();
  }

  private static Object[] blanks(List<? extends Value> values, Setup setup) {
    Object[] storage = new Object[values.size()];
    for (int i = 0; i < storage.length; i++) {
      storage[i] = Storage.of(values.get(i).type(), setup.ksmps());
    }
    return storage;
  }

  public DoubleUnaryOperator function(Setup setup) {
    return Objects.requireNonNull(function).apply(setup);
  }
}
