package org.notchwork.engine.codegen;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.engine.instance.Code;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Position;
import org.notchwork.unit.Setup;

/** The generated classes of one body. */
final class BodyCode {
  /** A stretch's class; each slot is a variable, a string, a pure function or a call's index. */
  record Generated(Code prototype, List<Object> slots) {}

  final BodyLayout layout;
  private final MappedText text;
  private final Setup setup;
  private final CodeLoader loader;
  private final Loops loops;
  private volatile List<Generated> stretches = List.of();

  BodyCode(BodyLayout layout, MappedText text, Setup setup, CodeLoader loader, Loops loops) {
    this.layout = layout;
    this.text = text;
    this.setup = setup;
    this.loader = loader;
    this.loops = loops;
  }

  List<Generated> stretches() {
    if (stretches.isEmpty()) {
      synchronized (loops) { // which all the bodies of a program add to
        if (stretches.isEmpty()) {
          stretches = generate();
        }
      }
    }
    return stretches;
  }

  private List<Generated> generate() {
    List<Generated> made = new ArrayList<>();
    for (Stretch stretch : layout.stretches) {
      StretchWriter writer =
          new StretchWriter(loader.nextName("Stretch"), stretch, layout, setup, loops);
      made.add(new Generated(loader.prototypeOf(writer.write()), writer.slots()));
    }
    return made;
  }

  Position positionOf(int at) {
    return text.positionOf(at);
  }
}
