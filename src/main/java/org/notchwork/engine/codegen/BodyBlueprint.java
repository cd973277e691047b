package org.notchwork.engine.codegen;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Activation;
import org.notchwork.engine.instance.Blueprint;
import org.notchwork.engine.instance.Bus;
import org.notchwork.engine.instance.Usage;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value.Variable;
import org.notchwork.unit.Site;

/** Makes instances of one body for one performance. */
final class BodyBlueprint implements Blueprint {
  private static final Usage UNKNOWN = new Usage();

  static {
    UNKNOWN.write(Usage.ANYTHING);
  }

  private final Body body;
  private final Linker linker;
  private final BodyLayout layout;
  private final BodyCode code;
  private @Nullable Usage usage;
  private Bus @Nullable [] buses;

  BodyBlueprint(BodyCode code, Linker linker) {
    this.code = code;
    this.linker = linker;
    layout = code.layout;
    body = layout.body;
  }

  @Override
  public Parts build(Activation instance) {
    return new Assembly(code, linker, instance);
  }

  @Override
  public Usage usage() {
    if (usage == null) {
      usage = layout.outline.usage();
    }
    return linker.isAllInStep() ? UNKNOWN : usage;
  }

  @Override
  public Bus[] buses() {
    if (buses == null) {
      List<Variable> signals = layout.outline.buses();
      buses = new Bus[signals.size()];
      for (int i = 0; i < buses.length; i++) {
        buses[i] = linker.busOf(signals.get(i));
      }
    }
    return buses;
  }

  @Override
  public int highestPField() {
    return body.highestPField();
  }

  @Override
  public boolean performs() {
    return layout.lastPerformed >= 0;
  }

  @Override
  public boolean sendsAtInit(int output) {
    Type type = body.outputs().get(output).type();
    return type != Type.CONTROL && type != Type.AUDIO;
  }

  @Override
  public int partLength() {
    return layout.partLength;
  }

  @Override
  public Site siteOf(int index) {
    Instruction instruction = body.instructions().isEmpty() ? null : body.instructions().get(index);
    if (instruction instanceof Instruction.Invoke invoke) {
      return siteOf(invoke);
    }
    int at = instruction instanceof Instruction.Assign assign ? assign.at() : 0;
    return new Site(
        "", code.positionOf(instruction instanceof Instruction.Jump jump ? jump.at() : at));
  }

  @Override
  public Site siteOf(Instruction.Invoke call) {
    String name = call.name().startsWith("#") ? call.name().substring(1) : call.name();
    return new Site(Character.isLetter(name.charAt(0)) ? name : "", code.positionOf(call.at()));
  }
}
