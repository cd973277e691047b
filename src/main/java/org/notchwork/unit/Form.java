package org.notchwork.unit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Overload;
import org.notchwork.lang.orchestra.Signature;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.orchestra.Value;

/** One signature of an opcode, with what to run for it. See {@link Signature} for the notation. */
public final class Form implements Overload {
  private final Signature signature;
  private final boolean performs;
  private final Map<Trait, Predicate<List<Value>>> traits;
  private final @Nullable Function<List<Value>, @Nullable String> lack;
  private final @Nullable Function<Call, Opcode> factory;
  private final @Nullable Function<Setup, DoubleUnaryOperator> function;

  private Form(
      Signature signature,
      boolean performs,
      @Nullable Function<Call, Opcode> factory,
      @Nullable Function<Setup, DoubleUnaryOperator> function,
      Map<Trait, Predicate<List<Value>>> traits,
      @Nullable Function<List<Value>, @Nullable String> lack) {
    this.lack = lack;
    this.signature = signature;
    this.traits = traits;
    this.performs = performs;
    this.factory = factory;
    this.function = function;
  }

  private Form(
      String signature,
      boolean performs,
      @Nullable Function<Call, Opcode> factory,
      @Nullable Function<Setup, DoubleUnaryOperator> function) {
    this(Signature.parse(signature), performs, factory, function, Map.of(), null);
  }

  /** An opcode with a part in the performance pass, and perhaps one in the init pass. */
  public static Form of(String signature, Function<Call, Opcode> factory) {
    return new Form(signature, true, factory, null);
  }

  /** An opcode whose {@link Opcode#perform} is never called. */
  public static Form initOnly(String signature, Function<Call, Opcode> factory) {
    return new Form(signature, false, factory, null);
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
    Map<Trait, Predicate<List<Value>>> more = new HashMap<>(traits);
    more.put(trait, test);
    return new Form(signature, performs, factory, function, more, lack);
  }

  /** This form, refusing those calls for whose written inputs a test names what is lacking. */
  public Form lacking(Function<List<Value>, @Nullable String> test) {
    return new Form(signature, performs, factory, function, traits, test);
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

  public DoubleUnaryOperator function(Setup setup) {
    return Objects.requireNonNull(function).apply(setup);
  }
}
