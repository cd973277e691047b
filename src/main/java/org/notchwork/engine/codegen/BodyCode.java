package org.notchwork.engine.codegen;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.notchwork.engine.instance.Code;
import org.notchwork.engine.plan.Excerpt;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Position;
import org.notchwork.unit.Setup;

/** The generated classes of one body, and of the excerpts that its plans take period by period. */
final class BodyCode {
  /** A stretch's class; each slot is a variable, a string, a pure function or a call's index. */
  record Generated(Code prototype, List<Object> slots) {}

  /** The classes of a listing. */
  record Classes(List<Generated> stretches, int[] stretchOfLabel) {}

  final BodyLayout layout;
  private final MappedText text;
  private final Setup setup;
  private final CodeLoader loader;
  private final Loops loops;
  private final Map<Excerpt, Classes> excerpts = new IdentityHashMap<>();
  private volatile @Nullable Classes whole;

  BodyCode(BodyLayout layout, MappedText text, Setup setup, CodeLoader loader, Loops loops) {
    this.layout = layout;
    this.text = text;
    this.setup = setup;
    this.loader = loader;
    this.loops = loops;
  }

  Classes whole() {
    Classes made = whole;
    if (made == null) {
      synchronized (loops) { // which all the bodies of a program add to
        made = whole;
        made = made == null ? generate(layout.listing, "Stretch") : made;
        whole = made;
      }
    }
    return made;
  }

  Classes of(Excerpt excerpt) {
    synchronized (loops) {
      Classes made = excerpts.get(excerpt);
      if (made == null) {
        int labels = layout.body.labelCount();
        made =
            generate(
                new Listing(excerpt.instructions(), excerpt.indices(), labels),
                excerpt.reason().name());
        excerpts.put(excerpt, made);
      }
      return made;
    }
  }

  private Classes generate(Listing listing, String name) {
    List<Generated> made = new ArrayList<>();
    for (Stretch stretch : listing.stretches) {
      StretchWriter writer =
          new StretchWriter(loader.nextName(name), stretch, layout, setup, loops);
      byte[] classFile = listing.whole ? writer.write() : writer.writeExcerpt();
      made.add(new Generated(loader.prototypeOf(classFile), writer.slots()));
    }
    return new Classes(made, listing.stretchOfLabel);
  }

  Position positionOf(int at) {
    return text.positionOf(at);
  }
}
