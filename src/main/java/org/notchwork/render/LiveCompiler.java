package org.notchwork.render;

import java.util.function.Supplier;
import org.notchwork.engine.codegen.Linker;
import org.notchwork.engine.codegen.ProgramCode;
import org.notchwork.lang.orchestra.Program;
import org.notchwork.lang.orchestra.check.Checker;
import org.notchwork.lang.source.FileFinder;
import org.notchwork.lang.source.MappedText;
import org.notchwork.opcode.catalog.Catalog;

/** Compiles text into a performance that is running. */
record LiveCompiler(Host host, FileFinder files) implements Linker.Compiler {
  @Override
  public ProgramCode next(ProgramCode latest, MappedText text) {
    Program earlier = latest.program();
    Supplier<ProgramCode> work =
        () ->
            latest.followedBy(
                Checker.programOf(
                    earlier.text().followedBy(text, files),
                    new Catalog(host.opcodes()),
                    earlier.declared()));
    return BigStack.call(work);
  }
}
