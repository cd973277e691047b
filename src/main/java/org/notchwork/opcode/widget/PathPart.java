package org.notchwork.opcode.widget;

import org.notchwork.lang.orchestra.Passes;
import org.notchwork.unit.Call;
import org.notchwork.unit.Form;
import org.notchwork.unit.Step;
import org.notchwork.unit.value.Text;

/** cabbageGetFilename and its like, which take a path apart and open nothing. */
final class PathPart extends Step {
  /** Which part. An extension has its dot. */
  enum Part {
    FOLDER,
    NAME,
    STEM,
    EXTENSION
  }

  private final Text out = call.textOut("SOut");
  private final Text path = call.text("SPath");
  private final Part part;
  private String known = "";
  private String result = "";

  private PathPart(Call call, Passes passes, Part part) {
    super(call, passes);
    this.part = part;
  }

  static Form of(Part part) {
    return form(Passes.BOTH, (call, passes) -> new PathPart(call, passes, part));
  }

  @Override
  public void perform(int from, int to) {
    if (!path.get().equals(known)) {
      known = path.get();
      int name = Math.max(known.lastIndexOf('/'), known.lastIndexOf('\\')) + 1;
      int dot = known.lastIndexOf('.') > name ? known.lastIndexOf('.') : known.length();
      result =
          switch (part) {
            case FOLDER -> known.substring(0, Math.max(0, name - 1));
            case NAME -> known.substring(name);
            case STEM -> known.substring(name, dot);
            case EXTENSION -> known.substring(dot);
          };
    }
    out.set(result);
  }
}
