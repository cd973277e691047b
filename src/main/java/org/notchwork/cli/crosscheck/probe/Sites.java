package org.notchwork.cli.crosscheck.probe;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.notchwork.cli.crosscheck.probe.Probe.Role;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Program;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.UserOpcode;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.VariableNames;
import org.notchwork.lang.orchestra.parse.Syntax;
import org.notchwork.lang.score.ScoreEvent;
import org.notchwork.lang.source.Position;

/**
 * Decides what to watch. The syntax tree says where a statement stands, and the typed program what
 * it reads and writes, at which rate and in which pass.
 */
final class Sites {
  static final int MOST_P_FIELDS = 28;

  /** Opcodes with a result that does not show all that they do. */
  private static final Set<String> HALF_HIDDEN =
      Set.of("delayr", "locsig", "vco2init", "pvsbuffer", "nstance", "tablewa", "pvsftw");

  /** Opcodes that cannot change the sound, or whose arguments must stay constants. */
  private static final String UNWATCHED =
      "print.*|puts|ftprint|display|dispfft|pset|FL.*|cabbage(Set|Create|Profiler|Web).*";

  final List<Site> all = new ArrayList<>();

  private final Program program;
  private final Spans spans;
  private final NavigableMap<Integer, List<Instruction>> code = new TreeMap<>();
  private String owner = "";
  private String scope = "";
  private List<Value> sent = List.of();

  Sites(Program program, Syntax.Orchestra syntax, List<ScoreEvent> score) {
    this.program = program;
    spans = new Spans(program.text().text());
    index(program.global());
    program.instruments().forEach(instrument -> index(instrument.body()));
    program.declared().opcodes().forEach(opcode -> index(opcode.body()));
    for (String name : List.of("sr", "kr", "ksmps", "nchnls", "0dbfs", "A4")) {
      Program.HeaderValue value = program.header().get(name);
      if (value != null) {
        watch(add(Site.Kind.STATEMENT, value.position(), name, 0), Role.RESULT, name, Type.INIT, 0);
      }
    }
    for (ScoreEvent event : score) {
      Position line = event.position();
      if (event.kind() == ScoreEvent.Kind.TABLE && event.number(1) > 0 && line != null) {
        String table = (long) event.number(1) + " " + event.number(2);
        watch(add(Site.Kind.TABLE, line, "f", -1), Role.TABLE, table, Type.INIT, -1);
      }
    }
    for (Syntax.Definition definition : syntax.definitions()) {
      owner = "";
      scope = "";
      if (definition instanceof Syntax.Instrument instrument) {
        instrument(instrument, score);
      } else if (definition instanceof Syntax.OpcodeDefinition opcode) {
        userOpcode(opcode);
      } else {
        block(List.of(((Syntax.Global) definition).statement()));
      }
    }
  }

  private void index(Body body) {
    for (Instruction step : body.instructions()) {
      if (offsetOf(step) >= 0) {
        code.computeIfAbsent(offsetOf(step), at -> new ArrayList<>()).add(step);
      }
    }
  }

  private static int offsetOf(Instruction step) {
    if (step instanceof Instruction.Assign assign) {
      return assign.at();
    }
    return step instanceof Instruction.Invoke call
        ? call.at()
        : step instanceof Instruction.Jump jump ? jump.at() : -1;
  }

  private void instrument(Syntax.Instrument instrument, List<ScoreEvent> score) {
    Syntax.Expression first = instrument.names().get(0);
    owner =
        first instanceof Syntax.Numeral numeral
            ? Long.toString((long) numeral.value())
            : ((Syntax.Name) first).name().replace("+", "");
    scope = instrument.at() + " ";
    int number =
        first instanceof Syntax.Numeral numeral
            ? (int) numeral.value()
            : program.declared().names().getOrDefault(owner, 0);
    int fields = 3;
    for (Program.Instrument known : program.instruments()) {
      if (known.numbers().contains(number)) {
        fields = Math.max(fields, known.body().highestPField());
        for (ScoreEvent event : score) {
          if (event.kind() == ScoreEvent.Kind.NOTE
              && known.numbers().contains((int) event.number(1))) {
            fields = Math.max(fields, event.count());
          }
        }
      }
    }
    int top = spans.endOfStatement(instrument.at());
    Site note = add(Site.Kind.NOTE, positionOf(instrument.at()), "i", top);
    mark(note, top);
    for (int field = 1; field <= Math.min(fields, MOST_P_FIELDS); field++) {
      watch(note, Role.RESULT, "p" + field, Type.INIT, top);
      note.writes.add(key("p" + field));
    }
    block(instrument.body());
  }

  private void userOpcode(Syntax.OpcodeDefinition definition) {
    owner = definition.name();
    scope = definition.at() + " ";
    int end = spans.text().indexOf("endop", definition.at());
    sent = List.of();
    boolean loopsAtTop = false;
    for (UserOpcode opcode : program.declared().opcodes()) {
      if (opcode.name().equals(owner)
          && opcode.body().instructions().stream()
              .map(Sites::offsetOf)
              .allMatch(at -> at < 0 || (at > definition.at() && at < end))) {
        sent = opcode.body().outputs();
        loopsAtTop = loopsAtTop(opcode.body());
      }
    }
    int first = all.size();
    block(definition.body());
    for (Site site : all.subList(first, loopsAtTop ? all.size() : first)) {
      site.probes.removeIf(probe -> site.opcode.equals("xin") && !probe.atInit);
    }
  }

  /** Such a loop has lost its jump, and would get it back if a probe were performed before it. */
  private static boolean loopsAtTop(Body body) {
    List<Instruction> steps = body.instructions();
    return steps.stream()
        .takeWhile(step -> step instanceof Instruction.Label || step.passes() == Passes.INIT)
        .anyMatch(
            step ->
                step instanceof Instruction.Label label
                    && steps.stream()
                        .noneMatch(
                            other ->
                                other instanceof Instruction.Jump jump
                                    && jump.label() == label.id()));
  }

  private void block(List<Syntax.Statement> statements) {
    for (Syntax.Statement statement : statements) {
      if (statement instanceof Syntax.Assignment assignment) {
        statement(assignment.at(), "=", List.of(assignment.target()), List.of());
      } else if (statement instanceof Syntax.Command command) {
        if (command.opcode().matches("c.*goto|timout|loop_..")) {
          fork(command.at(), command.opcode(), command.at());
        } else if (!command.opcode().matches(UNWATCHED + "|[tr]igoto|reinit|rireturn")) {
          statement(command.at(), command.opcode(), command.outputs(), command.arguments());
        }
      } else if (statement instanceof Syntax.Goto jump && jump.condition() != null) {
        fork(spans.text().lastIndexOf("if", firstOffset(jump.condition())), "if", jump.at());
      } else if (statement instanceof Syntax.If choice) {
        for (Syntax.Branch branch : choice.branches()) {
          int at = firstOffset(branch.condition());
          Site site = condition(at, "if", spans.text().indexOf("then", branch.condition().at()));
          site.leader = choice.at();
          mark(site, spans.endOfStatement(site.end));
          block(branch.body());
        }
        block(Objects.requireNonNullElse(choice.otherwise(), List.of()));
      } else if (statement instanceof Syntax.Loop loop) {
        if (!loop.body().isEmpty()) {
          int first = startOf(loop.body().get(0));
          mark(condition(loop.at(), loop.until() ? "until" : "while", first), spans.before(first));
        }
        block(loop.body());
      }
    }
  }

  private int startOf(Syntax.Statement statement) {
    if (statement instanceof Syntax.Assignment assignment) {
      return assignment.target().at();
    }
    if (statement instanceof Syntax.Goto jump && jump.condition() != null) {
      return spans.text().lastIndexOf("if", firstOffset(jump.condition()));
    }
    return statement instanceof Syntax.Command command && !command.outputs().isEmpty()
        ? command.outputs().get(0).at()
        : statement.at();
  }

  private static int firstOffset(Syntax.Expression expression) {
    return expression instanceof Syntax.Binary binary
        ? Math.min(binary.at(), firstOffset(binary.left()))
        : expression.at();
  }

  /** A jump that may be taken. Its mark lies on the way that is left if it is not. */
  private void fork(int start, String opcode, int at) {
    int end = spans.endOfStatement(at);
    mark(condition(start, opcode, end), end);
  }

  private Site condition(int start, String opcode, int end) {
    Site site = add(Site.Kind.BRANCH, positionOf(start), opcode, start);
    site.end = Math.max(start, end);
    readCode(site);
    return site;
  }

  private void statement(
      int at, String opcode, List<Syntax.Expression> targets, List<Syntax.Expression> written) {
    int start = targets.isEmpty() ? at : targets.get(0).at();
    int end = spans.endOfStatement(at);
    if (code.subMap(start, end).isEmpty() && !opcode.matches("xin|xout") && scope.isEmpty()) {
      return;
    }
    Site site = add(Site.Kind.STATEMENT, positionOf(at), outermost(opcode, at, end), start);
    site.end = end;
    List<Instruction> steps = readCode(site);
    if (!site.callees.isEmpty()) {
      mark(site, spans.before(start));
    }
    List<Value> given = opcode.equals("xout") ? sent : List.of();
    for (Instruction step : steps) {
      if (step instanceof Instruction.Invoke call && call.at() == at && !opcode.equals("=")) {
        given = call.inputs();
      } else if (step instanceof Instruction.Invoke call && isNested(call, site)) {
        int from = call.at();
        Type type = call.outputs().get(0).type();
        site.nestedCalls.add(new Site.Part(from, spans.endOfReference(from), type, call.name()));
      }
    }
    List<int[]> items = spans.arguments(at + opcode.length(), end);
    for (int i = 0; items.size() == written.size() && i < items.size() && i < given.size(); i++) {
      int[] item = items.get(i);
      if (opcode.equals("xout")) {
        read(site, given.get(i));
      }
      boolean isName = spans.text().substring(item[0], item[1]).matches("[A-Za-z_]\\w*|0dbfs");
      if (given.get(i).type().isNumeric() && !isName) {
        site.arguments.add(new Site.Part(item[0], item[1], given.get(i).type(), ""));
      }
    }
    if (opcode.equals("xin")) {
      site.reads.add("into " + owner);
    } else if (opcode.equals("xout")) {
      site.writes.add("from " + owner);
    } else if (opcode.matches("vincr|clear|trigseq|splitrig|scalearray|copyf2array")) {
      site.writes.addAll(site.reads);
    }
    boolean seen = !targets.isEmpty() && !HALF_HIDDEN.contains(site.opcode);
    for (Syntax.Expression target : targets) {
      seen &= result(site, target, steps);
    }
    if (site.opcode.startsWith("ftgen") && targets.get(0) instanceof Syntax.Name table) {
      watch(site, Role.TABLE, table.name(), Type.INIT, end);
    }
    if (steps.stream().anyMatch(step -> step instanceof Instruction.Invoke)) {
      site.probes.add(new Probe(site, Role.PASSED, "", Type.INIT, true, end, null));
      if (targets.isEmpty() && !opcode.startsWith("turnoff")) {
        watch(site, Role.PASSED, "", Type.CONTROL, end);
      }
    }
    if (!seen) {
      site.probes.addAll(partsOf(site, site.arguments, Role.ARGUMENT, spans));
    }
  }

  /** What an assignment does, by the call that gives its whole value. */
  private String outermost(String opcode, int at, int end) {
    for (Map.Entry<Integer, List<Instruction>> there : code.subMap(at + 1, end).entrySet()) {
      int from = there.getKey();
      if (opcode.equals("=")
          && spans.text().substring(at + 1, from).isBlank()
          && spans.text().substring(Math.min(end, spans.endOfReference(from)), end).isBlank()) {
        for (Instruction step : there.getValue()) {
          if (step instanceof Instruction.Invoke call && isWord(call.name())) {
            return call.name();
          }
        }
      }
    }
    return opcode;
  }

  private static boolean isWord(String name) {
    return Character.isLetter(name.charAt(0));
  }

  /** Only one side of a choice runs, so no call is taken out of a statement that has one. */
  private boolean isNested(Instruction.Invoke call, Site site) {
    return isWord(call.name())
        && call.outputs().size() == 1
        && call.outputs().get(0).type().isNumeric()
        && call.outputs().get(0).name().startsWith("#")
        && spans.text().startsWith(call.name(), call.at())
        && !spans.text().substring(site.start, site.end).contains("?");
  }

  static List<Probe> partsOf(Site site, List<Site.Part> parts, Role role, Spans spans) {
    List<Probe> probes = new ArrayList<>();
    for (Site.Part part : parts) {
      String name = spans.text().substring(part.from(), part.to()).replaceAll("\\s+", " ");
      if (part.type() == Type.INIT || !site.inHeader) {
        int before = spans.before(site.start);
        probes.add(
            new Probe(site, role, name, part.type(), part.type() == Type.INIT, before, part));
      }
    }
    return probes;
  }

  /** Watches one output, and says whether that shows it as soon as it is written. */
  private boolean result(Site site, Syntax.Expression target, List<Instruction> steps) {
    if (target instanceof Syntax.Element element) {
      site.writes.add(key(element.array().name()));
      String text = spans.text().substring(element.at(), spans.endOfReference(element.at()));
      Type type = VariableNames.typeOf(text);
      boolean plain = !text.contains("(") && !site.opcode.equals("init");
      boolean ofSample = site.inputs.get(element.array().name()) == Type.AUDIO;
      if (plain
          && !ofSample
          && type != null
          && element.indexes().get(0) instanceof Syntax.Numeral) {
        watch(site, Role.RESULT, element.array().name(), type.array(), site.end);
      }
      return plain
          && type != null
          && type.isNumeric()
          && watch(site, Role.RESULT, text, ofSample ? Type.CONTROL : type, site.end);
    }
    boolean whole = target instanceof Syntax.WholeArray;
    String name = whole ? ((Syntax.WholeArray) target).name() : ((Syntax.Name) target).name();
    site.writes.add(key(name));
    Type type = Objects.requireNonNullElse(VariableNames.typeOf(name), Type.INIT);
    type = whole ? type.array() : type;
    boolean performed = site.opcode.equals("xin");
    for (Instruction step : steps) {
      for (Value.Variable output : outputsOf(step)) {
        if (output.name().equals(name)) {
          type = output.type();
          performed |= step.passes() != Passes.INIT;
        }
      }
    }
    if (type == Type.CONTROL && !performed) {
      return site.probes.add(new Probe(site, Role.RESULT, name, type, true, site.end, null));
    }
    boolean sized = site.opcode.equals("init") && type.isArray();
    return !sized
        && watch(site, Role.RESULT, name, type, site.end)
        && (performed || type == Type.INIT)
        && !type.isArray();
  }

  private static List<Value.Variable> outputsOf(Instruction step) {
    return step instanceof Instruction.Assign assign
        ? List.of(assign.target())
        : step instanceof Instruction.Invoke call ? call.outputs() : List.of();
  }

  private List<Instruction> readCode(Site site) {
    List<Instruction> steps = new ArrayList<>();
    code.subMap(site.start, site.end).values().forEach(steps::addAll);
    for (Instruction step : steps) {
      if (step instanceof Instruction.Assign assign) {
        read(site, assign.value());
      } else if (step instanceof Instruction.Jump jump && jump.condition() != null) {
        read(site, jump.condition());
      } else if (step instanceof Instruction.Invoke call) {
        call.inputs().forEach(input -> read(site, input));
        Flow.addSharedState(site, call.name(), scope);
        if (call.opcode() instanceof UserOpcode) {
          site.callees.add(call.name());
          site.reads.add("from " + call.name());
        }
      }
    }
    return steps;
  }

  private void read(Site site, Value value) {
    if (value instanceof Value.Binary binary) {
      read(site, binary.left());
      read(site, binary.right());
    } else if (value instanceof Value.Apply apply) {
      read(site, apply.argument());
    } else if (value instanceof Value.Variable variable && !variable.name().startsWith("#")) {
      site.inputs.put(variable.name(), variable.type());
      site.reads.add(key(variable.name()));
    }
  }

  private String key(String variable) {
    return variable.startsWith("g") ? variable : scope + variable;
  }

  private static boolean watch(Site site, Role role, String name, Type type, int offset) {
    boolean atInit = type == Type.INIT || type == Type.INIT_ARRAY;
    return type != Type.STRING
        && type != Type.STRING_ARRAY
        && (atInit || !site.inHeader)
        && site.probes.add(new Probe(site, role, name, type, atInit, offset, null));
  }

  private static void mark(Site site, int offset) {
    watch(site, Role.MARK, "", Type.INIT, offset);
    watch(site, Role.MARK, "", Type.CONTROL, offset);
  }

  private Site add(Site.Kind kind, Position position, String opcode, int start) {
    Site site = new Site(kind, position, opcode, owner, start);
    site.inHeader = scope.isEmpty();
    all.add(site);
    return site;
  }

  private Position positionOf(int offset) {
    return program.text().positionOf(offset);
  }
}
