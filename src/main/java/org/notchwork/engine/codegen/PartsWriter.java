package org.notchwork.engine.codegen;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.ArrayList;
import java.util.List;
import org.notchwork.engine.instance.Code;
import org.notchwork.lang.orchestra.Body;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * Writes {@link Code#performParts}: the loop of a user-defined opcode that has its own ksmps, with
 * its arguments in locals. At ksmps 1 a general loop would cost many times what the body does.
 */
final class PartsWriter {
  private static final int INPUTS = 1;
  private static final int OUTPUTS = 2;
  private static final int FRAMES = 3;
  private static final int FRAME = 4;

  private final MethodVisitor code;
  private final Fields fields;
  private final Body body;
  private final int ksmps;

  PartsWriter(MethodVisitor code, Fields fields, Body body, int ksmps) {
    this.code = code;
    this.fields = fields;
    this.body = body;
    this.ksmps = ksmps;
  }

  static boolean suits(Body body) {
    List<Value> arguments = new ArrayList<>(body.inputs());
    arguments.addAll(body.outputs());
    for (Value argument : arguments) {
      if (!argument.type().isScalar()
          && argument.type() != Type.AUDIO
          && argument.type() != Type.INIT_ARRAY) {
        return false;
      }
    }
    return !arguments.isEmpty();
  }

  void write(String owner) {
    unpack(INPUTS, body.inputs(), 0);
    unpack(OUTPUTS, body.outputs(), body.inputs().size());
    Label next = new Label();
    code.visitInsn(ICONST_0);
    code.visitVarInsn(ISTORE, FRAME);
    code.visitLabel(next);
    for (int i = 0; i < body.inputs().size(); i++) {
      receive(body.inputs().get(i), localOf(i));
    }
    tellInstance("beginPart");
    code.visitVarInsn(ALOAD, 0);
    code.visitLdcInsn(Code.TOP);
    code.visitInsn(ICONST_0);
    code.visitLdcInsn(ksmps);
    code.visitMethodInsn(INVOKEVIRTUAL, owner, StretchWriter.WHOLE_PART, "(III)I", false);
    code.visitInsn(POP);
    for (int i = 0; i < body.outputs().size(); i++) {
      if (body.outputs().get(i).type() == Type.AUDIO) {
        moveAudio("putPart", body.outputs().get(i), localOf(body.inputs().size() + i));
      }
    }
    tellInstance("endPart");
    code.visitVarInsn(ILOAD, FRAME);
    code.visitLdcInsn(ksmps);
    code.visitInsn(IADD);
    code.visitInsn(DUP);
    code.visitVarInsn(ISTORE, FRAME);
    code.visitVarInsn(ILOAD, FRAMES);
    code.visitJumpInsn(IF_ICMPLT, next);
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
  }

  private static int localOf(int argument) {
    return FRAME + 1 + argument;
  }

  private void unpack(int array, List<? extends Value> arguments, int first) {
    for (int i = 0; i < arguments.size(); i++) {
      Type type = arguments.get(i).type();
      if (type == Type.AUDIO || (type == Type.CONTROL && array == INPUTS)) {
        code.visitVarInsn(ALOAD, array);
        code.visitLdcInsn(i);
        code.visitInsn(AALOAD);
        code.visitTypeInsn(CHECKCAST, type == Type.AUDIO ? Fields.SIGNAL : Fields.CONTROL);
        code.visitVarInsn(ASTORE, localOf(first + i));
      }
    }
  }

  private void receive(Variable input, int local) {
    if (input.type() == Type.AUDIO) {
      moveAudio("takePart", input, local);
    } else if (input.type() == Type.CONTROL) {
      fields.loadSlot(code, input, Fields.CONTROL);
      code.visitVarInsn(ALOAD, local);
      code.visitMethodInsn(INVOKEVIRTUAL, Fields.CONTROL, "get", "()D", false);
      code.visitMethodInsn(INVOKEVIRTUAL, Fields.CONTROL, "set", "(D)V", false);
    }
  }

  private void moveAudio(String operation, Value own, int callers) {
    fields.loadSlot(code, own, Fields.SIGNAL);
    code.visitVarInsn(ALOAD, callers);
    code.visitVarInsn(ILOAD, FRAME);
    code.visitLdcInsn(ksmps);
    code.visitMethodInsn(INVOKESTATIC, Fields.OPERATIONS, operation, "([D[DII)V", false);
  }

  private void tellInstance(String method) {
    fields.loadInstance(code);
    code.visitMethodInsn(INVOKEVIRTUAL, Fields.INSTANCE, method, "()V", false);
  }
}
