package org.notchwork.engine.codegen;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import org.notchwork.lang.orchestra.Operator;
import org.notchwork.lang.orchestra.Type;
import org.notchwork.lang.orchestra.Value;
import org.notchwork.lang.orchestra.Value.Variable;
import org.objectweb.asm.MethodVisitor;

/** Writes the code of values and assignments. An a-rate assignment calls one loop. */
final class ValueWriter {
  // The locals of Code.perform after this and entry.
  static final int FROM = 2;
  static final int TO = 3;

  private final MethodVisitor code;
  private final Fields fields;
  private final BodyLayout layout;
  private final Loops loops;
  private final int blockLength;

  /** A block length of 0 stands for any range. */
  ValueWriter(MethodVisitor code, Fields fields, BodyLayout layout, Loops loops, int blockLength) {
    this.loops = loops;
    this.blockLength = blockLength;
    this.code = code;
    this.fields = fields;
    this.layout = layout;
  }

  void assign(Variable target, Value value) {
    if (target.type() == Type.AUDIO) {
      assignSignal(target, layout.usualKsmps == 1 ? value : value.withoutDivisions());
    } else if (target.type() == Type.STRING) {
      fields.loadSlot(code, target, Fields.TEXT);
      pushString(value);
      code.visitMethodInsn(INVOKEVIRTUAL, Fields.TEXT, "set", "(Ljava/lang/String;)V", false);
    } else if (layout.isField(target)) {
      code.visitVarInsn(ALOAD, 0);
      push(value);
      fields.accessNumber(code, PUTFIELD, target);
    } else {
      fields.loadSlot(code, target, Fields.CONTROL);
      push(value);
      code.visitMethodInsn(INVOKEVIRTUAL, Fields.CONTROL, "set", "(D)V", false);
    }
  }

  private void assignSignal(Variable target, Value value) {
    pushSignal(target);
    for (Object operand : Loops.operandsOf(value)) {
      if (!(operand instanceof Value leaf)) {
        fields.loadSlot(code, operand, Fields.FUNCTION);
      } else if (leaf.type() == Type.AUDIO) {
        pushSignal(leaf);
      } else {
        push(leaf);
      }
    }
    if (blockLength == 0) {
      code.visitVarInsn(ILOAD, FROM);
      code.visitVarInsn(ILOAD, TO);
    }
    loops.call(code, value, blockLength);
  }

  private void pushSignal(Value signal) {
    fields.loadSlot(code, signal, Fields.SIGNAL);
  }

  /** Pushes an i-rate or k-rate value. */
  void push(Value value) {
    if (value instanceof Value.Constant constant) {
      code.visitLdcInsn(constant.value());
    } else if (value instanceof Variable variable) {
      pushVariable(variable);
    } else if (value instanceof Value.Binary binary) {
      push(binary.left());
      push(binary.right());
      apply(code, binary.operator());
    } else if (value instanceof Value.Apply apply) {
      fields.loadSlot(code, apply.function(), Fields.FUNCTION);
      push(apply.argument());
      applyFunction(code);
    } else {
      fields.loadInstance(code);
      String state = value == Value.NoteState.TIED ? "tied" : "reinitialising";
      String descriptor = "(" + Fields.descriptor(Fields.INSTANCE) + ")D";
      code.visitMethodInsn(INVOKESTATIC, Fields.OPERATIONS, state, descriptor, false);
    }
  }

  private void pushVariable(Variable variable) {
    if (layout.isField(variable)) {
      code.visitVarInsn(ALOAD, 0);
      fields.accessNumber(code, GETFIELD, variable);
    } else {
      fields.loadSlot(code, variable, Fields.CONTROL);
      code.visitMethodInsn(INVOKEVIRTUAL, Fields.CONTROL, "get", "()D", false);
    }
  }

  private void pushString(Value value) {
    fields.loadSlot(code, value instanceof Value.Literal text ? text.value() : value, Fields.TEXT);
    code.visitMethodInsn(INVOKEVIRTUAL, Fields.TEXT, "get", "()Ljava/lang/String;", false);
  }

  static void applyFunction(MethodVisitor code) {
    code.visitMethodInsn(INVOKEINTERFACE, Fields.FUNCTION, "applyAsDouble", "(D)D", true);
  }

  static void apply(MethodVisitor code, Operator operator) {
    switch (operator) {
      case ADD -> code.visitInsn(DADD);
      case SUBTRACT -> code.visitInsn(DSUB);
      case MULTIPLY -> code.visitInsn(DMUL);
      case DIVIDE -> code.visitInsn(DDIV);
      case AND -> call(code, "and");
      case OR -> call(code, "or");
      case EQUAL -> call(code, "equal");
      case NOT_EQUAL -> call(code, "notEqual");
      case LESS -> call(code, "less");
      case AT_MOST -> call(code, "atMost");
      case GREATER -> call(code, "greater");
      case AT_LEAST -> call(code, "atLeast");
      case BIT_OR -> call(code, "bitOr");
      case BIT_AND -> call(code, "bitAnd");
      case BIT_XOR -> call(code, "bitXor");
      case SHIFT_LEFT -> call(code, "shiftLeft");
      case SHIFT_RIGHT -> call(code, "shiftRight");
      case MODULO -> call(code, "modulo");
      case POWER -> call(code, "power");
    }
  }

  private static void call(MethodVisitor code, String operation) {
    code.visitMethodInsn(INVOKESTATIC, Fields.OPERATORS, operation, "(DD)D", false);
  }
}
