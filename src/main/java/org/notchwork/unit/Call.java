package org.notchwork.unit;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.NumberArray;
import org.notchwork.unit.value.Signal;
import org.notchwork.unit.value.Spectrum;
import org.notchwork.unit.value.Text;

/**
 * One call of an opcode: its arguments, and the way to everything outside the instance.
 *
 * <p>An opcode takes its arguments in order, each by its parameter in the notation of {@link
 * org.notchwork.lang.orchestra.Signature}, and its signature follows from that. In a form of
 * several rates, a first letter {@code #} is that rate, {@code ~} is any up to it, and {@code ?} is
 * k, or i in the i-rate form. A form with a signature of its own, such as a lambda, takes them by
 * index, from 0.
 *
 * <p>How an opcode asks for outside state tells the engine what may run beside it, so it must ask
 * while it is constructed, and honestly.
 */
public final class Call {
  private final Instance instance;
  private final CallArguments outputs;
  private final CallArguments inputs;
  private final Instruction.@Nullable Invoke invoke;
  private final Footprint footprint;

  public Call(Instance instance, Instruction.Invoke invoke, Object[] outputs, Object[] inputs) {
    this.instance = instance;
    this.outputs = new CallArguments(invoke.outputs(), outputs);
    this.inputs = new CallArguments(invoke.inputs(), inputs);
    this.invoke = invoke;
    footprint = new Footprint(this.outputs);
  }

  /** A call to learn a signature from. */
  Call(char rate) {
    instance = new StandIn();
    outputs = new CallArguments(rate);
    inputs = new CallArguments(rate);
    invoke = null;
    footprint = new Footprint(outputs);
  }

  public Instance instance() {
    return instance;
  }

  public CallArguments outputs() {
    return outputs;
  }

  public CallArguments inputs() {
    return inputs;
  }

  public int outputCount() {
    return outputs.count();
  }

  /** The number of inputs, with the defaults of optional ones. */
  public int inputCount() {
    return inputs.count();
  }

  /** The number of inputs that the orchestra wrote. */
  public int givenCount() {
    return invoke == null ? 0 : invoke.given();
  }

  public Type inputType(int index) {
    return inputs.value(index).type();
  }

  public Type outputType(int index) {
    return outputs.value(index).type();
  }

  public boolean outputIsGlobal(int index) {
    return isGlobal(outputs.value(index));
  }

  public boolean inputIsGlobal(int index) {
    return isGlobal(inputs.value(index));
  }

  private static boolean isGlobal(Value value) {
    return value instanceof Value.Variable named && named.home() == Value.Variable.Home.GLOBAL;
  }

  public boolean inputIsConstant(int index) {
    return inputs.value(index) instanceof Value.Constant;
  }

  public String outputName(int index) {
    return ((Value.Variable) outputs.value(index)).name();
  }

  /** An input as a printout names it: a variable's name, or a constant's value. */
  public String inputName(int index) {
    Value input = inputs.value(index);
    if (input instanceof Value.Constant constant) {
      double value = constant.value();
      return value == (long) value ? Long.toString((long) value) : Double.toString(value);
    }
    return input instanceof Value.Variable variable ? variable.name() : "";
  }

  /** An output of any rate, with a value for each step of a range. */
  public Signal signalOut(String parameter) {
    return outputs.signal(outputs.take(parameter));
  }

  public Signal[] signalOuts(String parameters) {
    return outputs.signals(parameters);
  }

  /** An a-rate output, as the block of one period. */
  public double[] audioOut(String parameter) {
    return audioOut(outputs.take(parameter));
  }

  public double[] audioOut(int index) {
    return (double[]) output(index);
  }

  public double[][] audioOuts(String parameters) {
    return outputs.range(outputs.take(parameters), outputs.taken(), double[][].class);
  }

  /** All the outputs, which are a-rate. */
  public double[][] audioOuts() {
    return outputs.range(0, outputCount(), double[][].class);
  }

  public Control controlOut(String parameter) {
    return controlOut(outputs.take(parameter));
  }

  public Control controlOut(int index) {
    return (Control) output(index);
  }

  public Control[] controlOuts(String parameters) {
    return outputs.range(outputs.take(parameters), outputs.taken(), Control[].class);
  }

  public Text textOut(String parameter) {
    return textOut(outputs.take(parameter));
  }

  public Text textOut(int index) {
    return (Text) output(index);
  }

  public Spectrum spectrumOut(String parameter) {
    return spectrumOut(outputs.take(parameter));
  }

  public Spectrum spectrumOut(int index) {
    return (Spectrum) output(index);
  }

  public NumberArray numbersOut(String parameter) {
    return (NumberArray) output(parameter);
  }

  /** An output whose class the caller finds out for itself. */
  public Object output(String parameter) {
    return output(outputs.take(parameter));
  }

  public Object output(int index) {
    return outputs.storage(index);
  }

  /** An input of any rate, with a value for each step of a range. */
  public Signal signal(String parameter) {
    return signal(inputs.take(parameter));
  }

  public Signal signal(int index) {
    return inputs.signal(index);
  }

  public Signal[] signals(String parameters) {
    return inputs.signals(parameters);
  }

  /** An a-rate input, as the block of one period. */
  public double[] audio(String parameter) {
    return audio(inputs.take(parameter));
  }

  public double[] audio(int index) {
    return (double[]) input(index);
  }

  public double[][] audios(String parameters) {
    return inputs.range(inputs.take(parameters), inputs.taken(), double[][].class);
  }

  /** The a inputs from {@code first} to the last. */
  public double[][] audios(int first) {
    return inputs.range(first, inputCount(), double[][].class);
  }

  /** An i or k input, which holds for a whole range. */
  public Control control(String parameter) {
    return control(inputs.take(parameter));
  }

  public Control control(int index) {
    return (Control) input(index);
  }

  public Control[] controls(String parameters) {
    return inputs.range(inputs.take(parameters), inputs.taken(), Control[].class);
  }

  /** The i or k inputs from {@code first} to the last. */
  public Control[] controls(int first) {
    return inputs.range(first, inputCount(), Control[].class);
  }

  public Text text(String parameter) {
    return text(inputs.take(parameter));
  }

  public Text text(int index) {
    return (Text) input(index);
  }

  public Spectrum spectrum(String parameter) {
    return spectrum(inputs.take(parameter));
  }

  public Spectrum spectrum(int index) {
    return (Spectrum) input(index);
  }

  public NumberArray numbers(String parameter) {
    return (NumberArray) input(parameter);
  }

  /** A T or U input. */
  public TextOrNumber textOrNumber(String parameter) {
    return textOrNumber(inputs.take(parameter));
  }

  public TextOrNumber textOrNumber(int index) {
    return new TextOrNumber(instance, input(index));
  }

  /** An input whose class the caller finds out for itself. */
  public Object input(String parameter) {
    return input(inputs.take(parameter));
  }

  public Object input(int index) {
    return inputs.storage(index);
  }

  /** Takes inputs that are ignored, or read by index. Returns the index of the first. */
  public int accept(String parameters) {
    return inputs.take(parameters);
  }

  /**
   * Reports something odd at a sample of the present range, with this call's line and that time.
   */
  public void warn(int sample, String message) {
    instance.warn(Objects.requireNonNull(invoke), sample, message);
  }

  /** State that {@code perform} only reads, as an oscillator reads the tables. */
  public <T> T reads(Environment.Key<T> key) {
    footprint.reads.add(key);
    return atInit(key);
  }

  /** State that {@code perform} changes: a generator, a bus. */
  public <T> T writes(Environment.Key<T> key) {
    footprint.writes.add(key);
    return atInit(key);
  }

  /** State that only {@code init} touches. */
  public <T> T atInit(Environment.Key<T> key) {
    return instance.environment().get(key);
  }

  /** State in which {@code init} finds what it shares with other calls of its note. */
  public <T> T linkedBy(Environment.Key<T> key) {
    footprint.linked = true;
    return atInit(key);
  }

  /** For printing, finding files and telling the time. */
  public Environment environment() {
    footprint.writes.add(Footprint.Engine.ENVIRONMENT);
    return environmentAtInit();
  }

  public Environment environmentAtInit() {
    return instance.environment();
  }

  /** For starting, stopping and counting notes, and for a note's end, which others may move. */
  public Notes notes() {
    footprint.writes.add(Footprint.Engine.NOTES);
    return notesAtInit();
  }

  public Notes notesAtInit() {
    return instance.notes();
  }

  /** For adding to the audio output. */
  public Mixer mixer() {
    footprint.addsToOutput = true;
    return instance.mixer();
  }

  /** For reading the audio output, which holds what the notes before this one have added. */
  public Mixer sharedMixer() {
    footprint.writes.add(Footprint.Engine.OUTPUT);
    return instance.mixer();
  }

  /** Says that {@code perform} writes to a number or signal among its inputs, as vincr does. */
  public void changesInputs() {
    footprint.changesInputs = true;
  }

  /** Says that {@code perform} may read an a-rate output, or leave some of it as it is. */
  public void mayKeepOutputs() {
    footprint.keepsOutputs = true;
  }

  /** Says that the sound depends on where Csound's blocks begin, though it is in signals. */
  public void needsBlocks() {
    footprint.needsBlocks = true;
  }

  /** Whether all that it writes, and all the audio that it reads, is in signals. */
  public boolean takesAnyRange() {
    boolean takes = !footprint.needsBlocks && (outputCount() > 0 || footprint.addsToOutput);
    for (int i = 0; i < outputCount(); i++) {
      takes &= outputs.signalIfTaken(i) != null;
    }
    for (int i = 0; i < inputCount(); i++) {
      takes &= inputs.signalIfTaken(i) != null || inputType(i) != Type.AUDIO;
    }
    return takes;
  }

  public Footprint footprint() {
    return footprint;
  }
}
