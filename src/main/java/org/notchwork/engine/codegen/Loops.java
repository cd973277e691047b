package org.notchwork.engine.codegen;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.F_APPEND;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INTEGER;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.notchwork.lang.orchestra.Overload;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * The loops of a-rate expressions: one static method for each shape, such as a + a * k.
 *
 * <p>An orchestra has few shapes, so the JIT has little to compile. And an instrument with loops of
 * its own would be compiled afresh for each of them, as it became hot.
 */
final class Loops {
  private static final String METHOD = "run";

  private final CodeLoader loader;
  private final Map<String, String> classesByShape = new HashMap<>();
  private final Map<Overload, Integer> functionNumbers = new IdentityHashMap<>();

  Loops(CodeLoader loader) {
    this.loader = loader;
  }

  /** What a loop takes after its output: signals, numbers and functions, from left to right. */
  static List<Object> operandsOf(Value value) {
    List<Object> operands = new ArrayList<>();
    collect(value, operands);
    return operands;
  }

  private static void collect(Value value, List<Object> operands) {
    if (value.type() == Type.AUDIO && value instanceof Value.Binary binary) {
      collect(binary.left(), operands);
      collect(binary.right(), operands);
    } else if (value.type() == Type.AUDIO && value instanceof Value.Apply apply) {
      operands.add(apply.function());
      collect(apply.argument(), operands);
    } else {
      operands.add(value);
    }
  }

  /**
   * Calls the loop for a value, whose output, operands and range are on the stack.
   *
   * @param length if not 0, the range is left out, and is this many samples from the first
   */
  void call(MethodVisitor caller, Value value, int length) {
    StringBuilder parameters = new StringBuilder("(" + Fields.SIGNAL);
    for (Object operand : operandsOf(value)) {
      parameters.append(
          operand instanceof Value leaf
              ? leaf.type() == Type.AUDIO ? Fields.SIGNAL : "D"
              : Fields.descriptor(Fields.FUNCTION));
    }
    String descriptor = parameters + (length == 0 ? "II)V" : ")V");
    String shape = shapeOf(value) + length;
    String name = classesByShape.get(shape);
    if (name == null) {
      name = loader.nextName("Loop");
      classesByShape.put(shape, name);
      loader.promise(name, new Loop(name, descriptor, value, length));
    }
    caller.visitMethodInsn(INVOKESTATIC, name, METHOD, descriptor, false);
  }

  private String shapeOf(Value value) {
    if (value.type() != Type.AUDIO) {
      return "k";
    }
    if (value instanceof Value.Binary binary) {
      return "(" + shapeOf(binary.left()) + binary.operator() + shapeOf(binary.right()) + ")";
    }
    if (value instanceof Value.Apply apply) {
      functionNumbers.putIfAbsent(apply.function(), functionNumbers.size());
      return functionNumbers.get(apply.function()) + "(" + shapeOf(apply.argument()) + ")";
    }
    return "a";
  }

  /** A class that has yet to be written. */
  record Loop(String name, String descriptor, Value value, int length) {
    byte[] write() {
      return new Writer(name, descriptor).write(value, length);
    }
  }

  private static final class Writer {
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    private final MethodVisitor code;
    private final int parameterSlots;
    private int nextOperand = 1;

    Writer(String name, String descriptor) {
      writer.visit(V17, ACC_PUBLIC | ACC_FINAL, name, null, "java/lang/Object", null);
      code = writer.visitMethod(ACC_PUBLIC | ACC_STATIC, METHOD, descriptor, null, null);
      parameterSlots = (org.objectweb.asm.Type.getArgumentsAndReturnSizes(descriptor) >> 2) - 1;
    }

    byte[] write(Value value, int length) {
      int sample = length == 0 ? parameterSlots - 2 : parameterSlots;
      int end = sample + 1;
      if (length > 0) {
        code.visitInsn(ICONST_0);
        code.visitVarInsn(ISTORE, sample);
        code.visitLdcInsn(length);
        code.visitVarInsn(ISTORE, end);
      }
      Label test = new Label();
      Label done = new Label();
      code.visitLabel(test);
      if (length > 0) {
        code.visitFrame(F_APPEND, 2, new Object[] {INTEGER, INTEGER}, 0, null);
      } else {
        code.visitFrame(F_SAME, 0, null, 0, null);
      }
      code.visitVarInsn(ILOAD, sample);
      code.visitVarInsn(ILOAD, end);
      code.visitJumpInsn(IF_ICMPGE, done);
      code.visitVarInsn(ALOAD, 0);
      code.visitVarInsn(ILOAD, sample);
      push(value, sample);
      code.visitInsn(DASTORE);
      code.visitIincInsn(sample, 1);
      code.visitJumpInsn(GOTO, test);
      code.visitLabel(done);
      code.visitFrame(F_SAME, 0, null, 0, null);
      code.visitInsn(RETURN);
      code.visitMaxs(0, 0);
      return writer.toByteArray();
    }

    private void push(Value value, int sample) {
      if (value.type() != Type.AUDIO) {
        code.visitVarInsn(DLOAD, nextOperand);
        nextOperand += 2;
      } else if (value instanceof Value.Binary binary) {
        push(binary.left(), sample);
        push(binary.right(), sample);
        ValueWriter.apply(code, binary.operator());
      } else if (value instanceof Value.Apply apply) {
        code.visitVarInsn(ALOAD, nextOperand++);
        push(apply.argument(), sample);
        ValueWriter.applyFunction(code);
      } else {
        code.visitVarInsn(ALOAD, nextOperand++);
        code.visitVarInsn(ILOAD, sample);
        code.visitInsn(DALOAD);
      }
    }
  }
}
