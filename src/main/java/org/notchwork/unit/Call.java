package org.notchwork.unit;

import java.util.Arrays;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Signal;
import org.notchwork.unit.value.Spectrum;
import org.notchwork.unit.value.Text;

/**
 * The arguments of one opcode call, counted from 0, and the way to everything outside the instance.
 *
 * <p>How an opcode asks for outside state tells the engine how far its effects reach, so it must
 * ask here, in its constructor, and honestly.
 */
public final class Call {
  private final Instance instance;
  private final Object[] outputs;
  private final Object[] inputs;
  private final Instruction.Invoke invoke;
  private Reach reach = Reach.PRIVATE;

  public Call(Instance instance, Instruction.Invoke invoke, Object[] outputs, Object[] inputs) {
    this.instance = instance;
    this.outputs = outputs.clone();
    this.inputs = inputs.clone();
    this.invoke = invoke;
  }

  public Instance instance() {
    return instance;
  }

  public int outputCount() {
    return outputs.length;
  }

  /** The number of inputs, with the defaults of optional ones. */
  public int inputCount() {
    return inputs.length;
  }

  /** The number of inputs that the orchestra wrote. */
  public int givenCount() {
    return invoke.given();
  }

  public Type inputType(int index) {
    return invoke.inputs().get(index).type();
  }

  public Type outputType(int index) {
    return invoke.outputs().get(index).type();
  }

  public boolean outputIsGlobal(int index) {
    return invoke.outputs().get(index).home() == Value.Variable.Home.GLOBAL;
  }

  public boolean inputIsGlobal(int index) {
    return invoke.inputs().get(index) instanceof Value.Variable variable
        && variable.home() == Value.Variable.Home.GLOBAL;
  }

  public boolean inputIsConstant(int index) {
    return invoke.inputs().get(index) instanceof Value.Constant;
  }

  public String outputName(int index) {
    return invoke.outputs().get(index).name();
  }

  /** An input as a printout names it: a variable's name, or a constant's value. */
  public String inputName(int index) {
    Value input = invoke.inputs().get(index);
    if (input instanceof Value.Constant constant) {
      double value = constant.value();
      return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }
    return input instanceof Value.Variable variable ? variable.name() : "";
  }

  /** An output whose class the caller finds out for itself. */
  public Object output(int index) {
    return outputs[index];
  }

  /** An input whose class the caller finds out for itself. */
  public Object input(int index) {
    return inputs[index];
  }

  public double[] audioOut(int index) {
    return (double[]) outputs[index];
  }

  /** All the outputs, which are a-rate. */
  public double[][] audioOuts() {
    return Arrays.copyOf(outputs, outputs.length, double[][].class);
  }

  public Control controlOut(int index) {
    return (Control) outputs[index];
  }

  public Text textOut(int index) {
    return (Text) outputs[index];
  }

  public Spectrum spectrumOut(int index) {
    return (Spectrum) outputs[index];
  }

  public double[] audio(int index) {
    return (double[]) inputs[index];
  }

  /** An i or k input. */
  public Control control(int index) {
    return (Control) inputs[index];
  }

  /** An x input. */
  public Signal signal(int index) {
    return inputs[index] instanceof double[] samples
        ? new Signal(samples)
        : new Signal(control(index));
  }

  public Text text(int index) {
    return (Text) inputs[index];
  }

  public Spectrum spectrum(int index) {
    return (Spectrum) inputs[index];
  }

  /** A T or U input. */
  public TextOrNumber textOrNumber(int index) {
    return new TextOrNumber(instance, inputs[index]);
  }

  /** The i or k inputs from {@code first} to the last. */
  public Control[] controls(int first) {
    return Arrays.copyOfRange(inputs, first, inputs.length, Control[].class);
  }

  /** The a inputs from {@code first} to the last. */
  public double[][] audios(int first) {
    return Arrays.copyOfRange(inputs, first, inputs.length, double[][].class);
  }

  /** State that {@code perform} leaves alone, or only reads, as an oscillator reads the tables. */
  public <T> T readOnly(Environment.Key<T> key) {
    return instance.environment().get(key);
  }

  /** State that {@code perform} uses in turn with other notes: a generator, a bus. */
  public <T> T shared(Environment.Key<T> key) {
    widen(Reach.SHARED);
    return readOnly(key);
  }

  /** State that {@code perform} changes although others hold it {@link #readOnly}. */
  public <T> T exclusive(Environment.Key<T> key) {
    widen(Reach.EXCLUSIVE);
    return readOnly(key);
  }

  /** For printing and finding files. */
  public Environment environment() {
    widen(Reach.SHARED);
    return instance.environment();
  }

  /** For starting, stopping and counting notes. */
  public Notes notes() {
    widen(Reach.EXCLUSIVE);
    return instance.notes();
  }

  /** For adding to the audio output. */
  public Mixer mixer() {
    widen(Reach.OUTPUT);
    return instance.mixer();
  }

  /** For reading the audio output, which holds what the notes before this one have added. */
  public Mixer sharedMixer() {
    widen(Reach.SHARED);
    return instance.mixer();
  }

  private void widen(Reach needed) {
    reach = reach.wider(needed);
  }

  /** The most that the opcode has asked for. */
  public Reach reach() {
    return reach;
  }
}
