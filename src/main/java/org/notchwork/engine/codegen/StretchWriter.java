package org.notchwork.engine.codegen;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DCMPL;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.V17;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.notchwork.engine.instance.Code;
import org.notchwork.lang.orchestra.Instruction;
import org.notchwork.lang.orchestra.Passes;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;
import org.notchwork.unit.Setup;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Writes the {@link Code} class of one stretch. In a small one, every opcode gets a call site of
 * its own, where the JIT sees one receiver class and can inline it. In a large one they share a
 * call site, so that each is compiled once and not again in every instrument.
 */
final class StretchWriter {
  /** The performance pass for the usual block, whose constant bounds let the JIT unroll loops. */
  private static final String WHOLE_BLOCK = "performBlock";

  /** The same under a name that the launcher lets the JIT inline, into the loop over parts. */
  static final String WHOLE_PART = "performPart";

  private static final String ANY_RANGE = "performRange";

  /** Inlining more opcodes than this costs the JIT more time than most pieces would win back. */
  private static final int MOST_INLINED_CALLS = 8;

  /** In shorter blocks a call costs as much as its work, so inlining always pays. */
  private static final int LEAST_LONG_BLOCK = 8;

  private final String name;
  private final Stretch stretch;
  private final BodyLayout layout;
  private final Setup setup;
  private final Loops loops;
  private final ClassWriter writer;
  private final Fields fields;
  private final boolean callsOutOfLine;

  StretchWriter(String name, Stretch stretch, BodyLayout layout, Setup setup, Loops loops) {
    this.name = name;
    this.loops = loops;
    this.stretch = stretch;
    this.layout = layout;
    this.setup = setup;
    // Only the loop over parts has locals. Elsewhere all frames are alike, and cheap to state.
    writer =
        new ClassWriter(
            layout.partLength > 0 ? ClassWriter.COMPUTE_FRAMES : ClassWriter.COMPUTE_MAXS);
    this.fields = new Fields(name, writer);
    callsOutOfLine = layout.usualKsmps >= LEAST_LONG_BLOCK && callsIn(stretch) > MOST_INLINED_CALLS;
    writer.visit(V17, ACC_PUBLIC | ACC_FINAL, name, null, Fields.CODE, null);
  }

  private static int callsIn(Stretch stretch) {
    int calls = 0;
    for (Instruction instruction : stretch.instructions) {
      if (instruction instanceof Instruction.Invoke
          && instruction.passes().includes(Passes.PERFORMANCE)) {
        calls++;
      }
    }
    return calls;
  }

  byte[] write() {
    new Pass(Passes.INIT, "init", "(I)I", 0).write();
    new Pass(Passes.PERFORMANCE, ANY_RANGE, "(III)I", 0).write();
    new Pass(Passes.PERFORMANCE, wholeBlock(), "(III)I", layout.usualKsmps).writeForWholeBlock();
    writeChoiceOfRange();
    if (layout.partLength > 0) {
      MethodVisitor code =
          writer.visitMethod(
              ACC_PUBLIC, "performParts", "([Ljava/lang/Object;[Ljava/lang/Object;I)V", null, null);
      new PartsWriter(code, fields, layout.body, layout.partLength).write(name);
    }
    fields.writeConstructors();
    return writer.toByteArray();
  }

  /** An excerpt is only ever performed, and on whole blocks. */
  byte[] writeExcerpt() {
    new Pass(Passes.PERFORMANCE, "perform", "(III)I", layout.usualKsmps).writeForWholeBlock();
    fields.writeConstructors();
    return writer.toByteArray();
  }

  private String wholeBlock() {
    return layout.partLength > 0 ? WHOLE_PART : WHOLE_BLOCK;
  }

  private void writeChoiceOfRange() {
    MethodVisitor code = writer.visitMethod(ACC_PUBLIC, "perform", "(III)I", null, null);
    Label unusual = new Label();
    code.visitVarInsn(ILOAD, ValueWriter.FROM);
    code.visitJumpInsn(IFNE, unusual);
    code.visitVarInsn(ILOAD, ValueWriter.TO);
    code.visitLdcInsn(layout.usualKsmps);
    code.visitJumpInsn(IF_ICMPNE, unusual);
    passOn(code, wholeBlock());
    place(code, unusual);
    passOn(code, ANY_RANGE);
    code.visitMaxs(0, 0);
  }

  private void passOn(MethodVisitor code, String method) {
    code.visitVarInsn(ALOAD, 0);
    code.visitVarInsn(ILOAD, 1);
    code.visitVarInsn(ILOAD, ValueWriter.FROM);
    code.visitVarInsn(ILOAD, ValueWriter.TO);
    code.visitMethodInsn(INVOKEVIRTUAL, name, method, "(III)I", false);
    code.visitInsn(IRETURN);
  }

  private static void place(MethodVisitor code, Label label) {
    code.visitLabel(label);
    code.visitFrame(F_SAME, 0, null, 0, null);
  }

  List<Object> slots() {
    return fields.slots();
  }

  /** The writing of one pass's method. */
  private final class Pass {
    private final Passes pass;
    private final MethodVisitor code;
    private final ValueWriter values;
    private final Map<Integer, Label> labels = new HashMap<>();
    private final Set<Integer> placed = new HashSet<>();

    Pass(Passes pass, String name, String descriptor, int blockLength) {
      this.pass = pass;
      this.code = writer.visitMethod(ACC_PUBLIC, name, descriptor, null, null);
      this.values = new ValueWriter(code, fields, layout, loops, blockLength);
    }

    void writeForWholeBlock() {
      code.visitLdcInsn(0);
      code.visitVarInsn(ISTORE, ValueWriter.FROM);
      code.visitLdcInsn(layout.usualKsmps);
      code.visitVarInsn(ISTORE, ValueWriter.TO);
      write();
    }

    void write() {
      for (Instruction instruction : stretch.instructions) {
        if (instruction instanceof Instruction.Label label) {
          labels.put(label.id(), new Label());
        }
      }
      dispatchOnEntry();
      for (int i = 0; i < stretch.instructions.size(); i++) {
        if (stretch.instructions.get(i).passes().includes(pass)) {
          instruction(stretch.instructions.get(i), stretch.indexOf(i));
        }
      }
      leave(Code.FELL_THROUGH);
      code.visitMaxs(0, 0);
    }

    private void dispatchOnEntry() {
      if (stretch.entries.isEmpty()) {
        return;
      }
      int[] ids = new int[stretch.entries.size()];
      Label[] targets = new Label[ids.length];
      int count = 0;
      for (int id : stretch.entries) {
        ids[count] = id;
        targets[count++] = labels.get(id);
      }
      Label top = new Label();
      code.visitVarInsn(ILOAD, 1);
      code.visitLookupSwitchInsn(top, ids, targets);
      place(code, top);
    }

    private void instruction(Instruction instruction, int index) {
      if (instruction instanceof Instruction.Label label) {
        place(code, Objects.requireNonNull(labels.get(label.id())));
        placed.add(label.id());
      } else if (instruction instanceof Instruction.Assign assign) {
        locateIf(Value.mayFail(assign.value()), index);
        values.assign(assign.target(), assign.value());
        if (!assign.keepsEdges()) {
          clearEdges(assign.target());
        }
      } else if (instruction instanceof Instruction.Invoke invoke) {
        invoke(invoke, index);
      } else if (instruction instanceof Instruction.Jump jump) {
        locateIf(Value.mayFail(jump.condition()), index);
        jump(jump);
      } else if (instruction instanceof Instruction.Reinit reinit) {
        fields.loadInstance(code);
        code.visitLdcInsn(reinit.label());
        code.visitMethodInsn(INVOKEVIRTUAL, Fields.INSTANCE, "reinit", "(I)V", false);
      } else if (instruction == Instruction.Marker.END_OF_REINIT) {
        Label goOn = skipUnless(Value.NoteState.REINITIALISING);
        leave(Code.DONE);
        place(code, goOn);
      } else {
        tellInstance(instruction == Instruction.Marker.RECEIVE ? "receive" : "send");
      }
    }

    private void invoke(Instruction.Invoke invoke, int index) {
      locateIf(true, index);
      fields.loadSlot(code, index, Fields.OPCODE);
      if (pass == Passes.INIT) {
        code.visitMethodInsn(INVOKEVIRTUAL, Fields.OPCODE, "init", "()V", false);
        return;
      }
      if (invoke.stepsByPeriods()) {
        code.visitLdcInsn(0);
        code.visitLdcInsn(1);
      } else {
        pushRange();
      }
      if (callsOutOfLine) {
        String descriptor = "(" + Fields.descriptor(Fields.OPCODE) + "II)V";
        code.visitMethodInsn(INVOKESTATIC, Fields.OPERATIONS, "perform", descriptor, false);
      } else {
        code.visitMethodInsn(INVOKEVIRTUAL, Fields.OPCODE, "perform", "(II)V", false);
      }
      for (Variable output : invoke.outputs()) {
        clearEdges(output);
      }
    }

    private void jump(Instruction.Jump jump) {
      Value condition = jump.condition();
      Label goOn = condition == null ? new Label() : skipUnless(condition);
      Label target = labels.get(jump.label());
      if (target == null || placed.contains(jump.label())) {
        tellInstance("checkCancelled"); // this may be a loop, and it may never end
      }
      if (target == null) {
        leave(jump.label());
      } else {
        code.visitJumpInsn(GOTO, target);
      }
      place(code, goOn);
    }

    private Label skipUnless(Value condition) {
      Label skip = new Label();
      values.push(condition);
      code.visitInsn(DCONST_0);
      code.visitInsn(DCMPL);
      code.visitJumpInsn(IFEQ, skip);
      return skip;
    }

    private void clearEdges(Variable output) {
      if (setup.sampleAccurate() && output.type() == Type.AUDIO) {
        fields.loadSlot(code, output, Fields.SIGNAL);
        pushRange();
        fields.loadInstance(code);
        String descriptor = "([DII" + Fields.descriptor(Fields.INSTANCE) + ")V";
        code.visitMethodInsn(INVOKESTATIC, Fields.OPERATIONS, "clearEdges", descriptor, false);
      }
    }

    private void locateIf(boolean needed, int index) {
      if (needed) {
        fields.loadInstance(code);
        code.visitLdcInsn(index);
        code.visitFieldInsn(PUTFIELD, Fields.INSTANCE, "instruction", "I");
      }
    }

    private void pushRange() {
      code.visitVarInsn(ILOAD, ValueWriter.FROM);
      code.visitVarInsn(ILOAD, ValueWriter.TO);
    }

    private void tellInstance(String method) {
      fields.loadInstance(code);
      code.visitMethodInsn(INVOKEVIRTUAL, Fields.INSTANCE, method, "()V", false);
    }

    private void leave(int result) {
      code.visitLdcInsn(result);
      code.visitInsn(IRETURN);
    }
  }
}
