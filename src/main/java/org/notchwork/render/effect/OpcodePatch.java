package org.notchwork.render.effect;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.notchwork.format.panel.Panel;
import org.notchwork.format.panel.Widget;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Program;
import org.notchwork.lang.orchestra.Signature.Parameter;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.UserOpcode;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.source.JoinedText;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;
import org.notchwork.render.Compiled;
import org.notchwork.render.Host;
import org.notchwork.render.Sources;
import org.notchwork.render.options.Flag;
import org.notchwork.render.options.Given;
import org.notchwork.render.options.Options;

/**
 * Makes a patch of a user-defined opcode, by writing the instrument that calls it. Audio arguments
 * take the input's channels in turn, and the others read channels that have their xin names.
 */
public final class OpcodePatch {
  private static final Pattern ENDIN = Pattern.compile("(?m)^[ \\t]*+endin\\b");
  private static final int KSMPS = 32;
  private static final int ARRAY_CHANNELS = 2;
  private static final String INSTRUMENT = "NotchworkOpcodePatch";

  private final UserOpcode opcode;
  private final List<String> settings;
  private final List<Widget> controls = new ArrayList<>();

  /** The controls that the opcode reads only when it starts. */
  private final List<String> fixed = new ArrayList<>();

  private final StringBuilder body = new StringBuilder();
  private int inputs;
  private int outputs;

  private OpcodePatch(UserOpcode opcode, List<String> settings) {
    this.opcode = opcode;
    this.settings = settings;
  }

  /**
   * The sources as they are unless they define only opcodes, or one is asked for.
   *
   * @param name picks the opcode; NAME:2 is the second of that name
   */
  public static Sources around(Sources sources, Options options, @Nullable String name) {
    String text = sources.orchestra().text();
    boolean isWholePiece =
        ENDIN.matcher(text).find() && (sources.csd() != null || !text.contains("endop"));
    if (name == null && isWholePiece) {
      return sources; // and so is not checked twice
    }
    Program program = Compiled.programOf(sources, options, Host.COMMAND_LINE);
    boolean mayBeAPanel =
        program.declared().opcodes().isEmpty()
            && (sources.csd() != null || !program.calls().isEmpty());
    if (name == null && (mayBeAPanel || !program.instruments().isEmpty())) {
      return sources;
    }
    String file = sources.orchestra().positionOf(0).file();
    List<String> settings = options.all(Flag.SET).stream().map(Given::text).toList();
    OpcodePatch patch = new OpcodePatch(chosen(program, name, file), settings);
    SourceFile caller = SourceFile.of("the call of " + patch.opcode.name(), patch.caller(program));
    return new Sources(
        sources.csd(),
        new JoinedText(sources.orchestra(), caller),
        SourceFile.of(file, "i \"" + INSTRUMENT + "\" 0 z\n"),
        sources.folders(),
        Panel.ofWidgets(patch.controls));
  }

  private static UserOpcode chosen(Program program, @Nullable String name, String file) {
    Map<String, UserOpcode> sounding = new TreeMap<>();
    for (UserOpcode opcode : program.declared().opcodes()) {
      if (hasAudio(opcode.signature().outputs())) {
        String key = opcode.name();
        for (int number = 2; sounding.containsKey(key); number++) {
          key = opcode.name() + ":" + number;
        }
        sounding.put(key, opcode);
      }
    }
    if (sounding.isEmpty()) {
      String noInstrument = name == null ? "no instrument, and " : "";
      throw new Refusal(null, file + " defines " + noInstrument + "no opcode with an audio output");
    }
    List<UserOpcode> fitting =
        name == null
            ? outermostEffects(sounding.values())
            : Stream.ofNullable(sounding.get(name)).toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    StringJoiner choices = new StringJoiner(", ");
    sounding.forEach(
        (key, opcode) ->
            choices.add(
                sounding.containsKey(opcode.name() + ":2")
                    ? key + " (" + usage(opcode) + ")"
                    : key));
    String cause =
        name == null
            ? " defines several opcodes"
            : " has no opcode '" + name + "' with an audio output";
    throw new Refusal(null, file + cause + "; pick one with --opcode: " + choices);
  }

  /** Leaves out those that only serve another, and then generators if there is an effect. */
  private static List<UserOpcode> outermostEffects(Collection<UserOpcode> all) {
    List<UserOpcode> effects =
        all.stream().filter(it -> hasAudio(it.signature().inputs())).toList();
    List<UserOpcode> outermost = new ArrayList<>(effects.isEmpty() ? all : effects);
    for (UserOpcode caller : List.copyOf(outermost)) {
      for (Instruction step : caller.body().instructions()) {
        if (step instanceof Instruction.Invoke call
            && call.opcode() instanceof UserOpcode called
            && called != caller) {
          outermost.remove(called);
        }
      }
    }
    return outermost;
  }

  private static boolean hasAudio(List<Parameter> parameters) {
    return parameters.stream()
        .anyMatch(it -> it.type() == Type.AUDIO || it.type() == Type.AUDIO_ARRAY);
  }

  private static String usage(UserOpcode opcode) {
    return opcode.body().inputs().stream()
        .map(Value.Variable::name)
        .collect(Collectors.joining(" "));
  }

  private String caller(Program program) {
    StringJoiner arguments = new StringJoiner(", ");
    List<Parameter> declared = opcode.signature().inputs();
    List<Value.Variable> named = opcode.body().inputs();
    for (int i = 0; i < declared.size() - 1; i++) { // the last is the local ksmps
      Parameter parameter = declared.get(i);
      String variable = parameter.name() + "In" + (i + 1);
      arguments.add(
          argument(parameter, variable, i < named.size() ? named.get(i).name() : variable));
    }
    StringJoiner results = new StringJoiner(", ");
    StringBuilder sends = new StringBuilder();
    for (Parameter output : opcode.signature().outputs()) {
      String variable = output.name() + "Out" + results.length();
      results.add(output.array() ? variable + "[]" : variable);
      if (hasAudio(List.of(output))) {
        for (int i = 0; i < (output.array() ? ARRAY_CHANNELS : 1); i++) {
          String element = output.array() ? "[min(" + i + ", lenarray(" + variable + ") - 1)]" : "";
          sends.append("outch " + ++outputs + ", " + variable + element + "\n");
        }
      }
    }
    Map<String, Program.HeaderValue> header = program.header();
    return String.join(
        "\n",
        header.containsKey("ksmps") || header.containsKey("kr") ? "" : "ksmps = " + ksmps(program),
        header.containsKey("0dbfs") ? "" : "0dbfs = 1",
        "nchnls = " + outputs,
        "nchnls_i = " + Math.max(1, inputs),
        "instr " + INSTRUMENT,
        restart(),
        body,
        results + " " + opcode.name() + " " + arguments,
        sends + "endin\n");
  }

  /** A block that every setksmps divides. */
  private static int ksmps(Program program) {
    int common = 1;
    for (Instruction.Invoke call : program.calls()) {
      if (call.name().equals("setksmps")
          && call.inputs().get(0) instanceof Value.Constant own
          && own.value() >= 1
          && own.value() * common < Short.MAX_VALUE) {
        int size = (int) own.value();
        common *= size / BigInteger.valueOf(size).gcd(BigInteger.valueOf(common)).intValue();
      }
    }
    return (KSMPS + common - 1) / common * common;
  }

  /** A live host may move an i-rate control, which is only heard from a new start. */
  private String restart() {
    String watched =
        fixed.stream().map(name -> "chnget:k(\"" + name + "\")").collect(Collectors.joining(", "));
    return fixed.isEmpty()
        ? ""
        : "if changed2(" + watched + ") == 1 then\nreinit start\nendif\nstart:";
  }

  /** Adds the lines that fill one argument, and returns what to pass. */
  private String argument(Parameter parameter, String variable, String name) {
    Type type = Objects.requireNonNull(parameter.type());
    String setting =
        settings.stream().filter(it -> it.startsWith(name + "=")).reduce("", (a, b) -> b);
    if (type == Type.AUDIO_ARRAY) {
      body.append(variable + "[] init " + ARRAY_CHANNELS + "\n");
      for (int i = 0; i < ARRAY_CHANNELS; i++) {
        body.append(variable + "[" + i + "] = inch(" + ++inputs + ")\n");
      }
      return variable;
    }
    if (type == Type.AUDIO && setting.isEmpty()) {
      return "inch(" + ++inputs + ")";
    }
    if (type.isArray() || type == Type.SPECTRUM) {
      throw new Refusal(
          Problem.unsupported(
              null,
              opcode.name()
                  + " takes '"
                  + name
                  + "', and an argument of type "
                  + type
                  + " cannot be a control"));
    }
    if (type == Type.INIT && setting.contains("@")) {
      throw new Refusal(
          null,
          "--set "
              + setting
              + ": "
              + opcode.name()
              + " reads it only when it starts, so it cannot glide");
    }
    double most = Double.POSITIVE_INFINITY;
    double value = Objects.requireNonNullElse(parameter.fallback(), Double.NaN);
    controls.add(
        type == Type.STRING ? Widget.unsetText(name) : Widget.slider(name, "", -most, most, value));
    String channel = '"' + name + '"';
    if (type == Type.STRING || type == Type.INIT) {
      fixed.addAll(type == Type.INIT ? List.of(name) : List.of());
      return "chnget:" + type + "(" + channel + ")";
    }
    /* An opcode may read a k-rate argument as it starts, when chnget has not yet written it. */
    body.append("k" + variable + " init chnget:i(" + channel + ")\n");
    body.append("k" + variable + " chnget " + channel + "\n");
    return type == Type.AUDIO ? "upsamp(k" + variable + ")" : "k" + variable;
  }
}
