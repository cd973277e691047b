package org.notchwork.lang.orchestra.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Declarations;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Program;
import org.notchwork.lang.orchestra.UserOpcode;
import org.notchwork.lang.orchestra.Value.Variable;
import org.notchwork.lang.orchestra.Vocabulary;
import org.notchwork.lang.orchestra.parse.OpcodeNames;
import org.notchwork.lang.orchestra.parse.Place;
import org.notchwork.lang.orchestra.parse.Syntax;
import org.notchwork.lang.orchestra.parse.SyntaxReader;
import org.notchwork.lang.source.Expansion;
import org.notchwork.lang.source.Position;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;

/** Checks a whole orchestra, in the order in which it is written. */
public final class Checker {
  private final Place place;
  private final OpcodeNames names;
  private final Overloads overloads;
  private final Problems problems = new Problems();
  private final Map<String, Variable> globals;
  private final Declarations earlier;
  private final Map<String, Program.HeaderValue> header = new HashMap<>();
  private final List<Instruction.Invoke> calls = new ArrayList<>();

  private Checker(Place place, Vocabulary vocabulary, OpcodeNames names, Declarations earlier) {
    this.earlier = earlier;
    this.globals = new HashMap<>(earlier.globals());
    this.place = place;
    this.names = names;
    this.overloads = new Overloads(place, vocabulary, earlier.opcodes());
  }

  /** Parses and checks a preprocessed orchestra, or throws a {@link Refusal}. */
  public static Program programOf(Expansion text, Vocabulary vocabulary) {
    return programOf(text, vocabulary, Declarations.NONE);
  }

  /** For text that is compiled into a performance, and may use or replace what is there. */
  public static Program programOf(Expansion text, Vocabulary vocabulary, Declarations earlier) {
    Place place = new Place(text);
    OpcodeNames names = new OpcodeNames(vocabulary);
    for (UserOpcode opcode : earlier.opcodes()) {
      names.define(opcode.name());
    }
    Syntax.Orchestra syntax = SyntaxReader.read(place, names);
    return new Checker(place, vocabulary, names, earlier).check(syntax, text);
  }

  private Program check(Syntax.Orchestra orchestra, Expansion text) {
    noteUnknownOpcodes(orchestra.opcodeUses());
    BodyLowering global = lowering(null);
    InstrumentNumbers instruments = new InstrumentNumbers(place, earlier);
    for (Syntax.Definition definition : orchestra.definitions()) {
      try {
        if (definition instanceof Syntax.Instrument instrument) {
          instruments.add(instrument.names(), body(null, instrument.body(), instrument.at()));
        } else if (definition instanceof Syntax.OpcodeDefinition opcode) {
          UserOpcode declared = overloads.declare(opcode);
          declared.define(body(declared, opcode.body(), opcode.at()));
        } else if (definition instanceof Syntax.Global line && !setsHeader(line.statement())) {
          global.add(List.of(line.statement()));
        }
      } catch (Refusal refusal) {
        problems.add(refusal);
      }
    }
    problems.refuseIfAny();
    List<Program.Instrument> numbered = instruments.assign();
    Declarations declared =
        new Declarations(
            globals, overloads.declared(), instruments.taken(), instruments.numbersByName());
    return new Program(
        header, noted(global.finish(0)), numbered, calls, declared, text, problems.warnings());
  }

  /** Names each of them once, and first, so that no number of other mistakes can crowd one out. */
  private void noteUnknownOpcodes(List<Syntax.Name> uses) {
    Set<String> seen = new HashSet<>();
    for (Syntax.Name use : uses) {
      if (seen.add(use.name()) && !names.isSupported(use.name())) {
        Problem complaint = names.complaint(use.name(), place.text().positionOf(use.at()));
        problems.add(complaint);
        overloads.noteUnknown(use.name(), complaint);
      }
    }
  }

  private Body body(@Nullable UserOpcode owner, List<Syntax.Statement> statements, int at) {
    BodyLowering lowering = lowering(owner);
    lowering.add(statements);
    return noted(lowering.finish(at));
  }

  private Body noted(Body body) {
    for (Instruction instruction : body.instructions()) {
      if (instruction instanceof Instruction.Invoke call) {
        calls.add(call);
      }
    }
    return body;
  }

  private BodyLowering lowering(@Nullable UserOpcode owner) {
    return new BodyLowering(place, problems, overloads, globals, owner);
  }

  private boolean setsHeader(Syntax.Statement statement) {
    if (statement instanceof Syntax.Assignment assignment
        && assignment.target() instanceof Syntax.Name name
        && Scope.HEADER_NAMES.contains(name.name())
        && assignment.value() instanceof Syntax.Numeral numeral) {
      Position position = place.text().positionOf(name.at());
      header.put(name.name(), new Program.HeaderValue(numeral.value(), position));
      return true;
    }
    return false;
  }
}
