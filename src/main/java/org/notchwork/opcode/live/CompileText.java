package org.notchwork.opcode.live;

import java.util.function.Function;
import org.notchwork.lang.orchestra.Trait;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Problem;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.SourceFile;
import org.notchwork.unit.Call;
import org.notchwork.unit.Fault;
import org.notchwork.unit.Form;
import org.notchwork.unit.InitStep;

/** compilestr and compileorc. The result is 0, or -1 with a warning for text that has a mistake. */
final class CompileText {
  private CompileText() {}

  static Form ofString() {
    return form("iResult <- SOrchestra", call -> SourceFile.of("compilestr", call.text(0).get()));
  }

  static Form ofFile() {
    return form("iResult <- SFile", CompileText::read);
  }

  /** The text is not known yet, so it may be what reads the input, and it may make tables. */
  private static Form form(String signature, Function<Call, MappedText> source) {
    return InitStep.form(signature, call -> compile(call, source))
        .with(Trait.READS_AUDIO_INPUT)
        .with(Trait.CHANGES_TABLES);
  }

  private static MappedText read(Call call) {
    try {
      return call.environmentAtInit().files().include(call.text(0).get(), null).text();
    } catch (FileFinder.NotFound e) {
      throw Fault.silencing(String.valueOf(e.getMessage()));
    }
  }

  private static void compile(Call call, Function<Call, MappedText> source) {
    try {
      call.notesAtInit().compile(source.apply(call));
      call.controlOut(0).set(0);
    } catch (Refusal refusal) {
      for (Problem problem : refusal.problems()) {
        if (problem.kind() == Problem.Kind.UNSUPPORTED) {
          throw Fault.unsupported(problem.toString());
        }
        call.instance().warn(problem.toString());
      }
      call.controlOut(0).set(-1);
    }
  }
}
