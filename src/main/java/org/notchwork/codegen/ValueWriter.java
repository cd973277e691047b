package org.notchwork.codegen;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DALOAD;
import static org.objectweb.asm.Opcodes.DASTORE;
import static org.objectweb.asm.Opcodes.DDIV;
import static org.objectweb.asm.Opcodes.DLOAD;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DSTORE;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.PUTFIELD;

import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.notchwork.orchestra.Operator;
import org.notchwork.orchestra.Type;
import org.notchwork.orchestra.Value;
import org.notchwork.orchestra.Value.Variable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Writes the code of values and assignments. An a-rate assignment is one loop. */
final class ValueWriter {
  // The locals of Code.perform after this and entry.
  static final int FROM = 2;
  static final int TO = 3;
  private static final int SAMPLE = 4;

  private final MethodVisitor code;
  private final Fields fields;
  private final BodyLayout layout;
  private final Map<Value, Integer> hoisted = new IdentityHashMap<>();
  private int nextLocal;

  ValueWriter(MethodVisitor code, Fields fields, BodyLayout layout) {
    this.code = code;
    this.fields = fields;
    this.layout = layout;
  }

  void assign(Variable target, Value value) {
    if (target.type() == Type.AUDIO) {
      assignSignal(target, layout.usualKsmps == 1 ? value : withoutDivisions(value));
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

  /** Csound's binary divides a block by a number by multiplying, which rounds differently. */
  private static Value withoutDivisions(Value value) {
    if (value.type() != Type.AUDIO) {
      return value;
    }
    if (value instanceof Value.Apply apply) {
      return new Value.Apply(
          apply.function(), withoutDivisions(apply.argument()), Type.AUDIO, apply.size());
    }
    if (!(value instanceof Value.Binary binary)) {
      return value;
    }
    Operator operator = binary.operator();
    Value right = withoutDivisions(binary.right());
    if (operator == Operator.DIVIDE && right.type() != Type.AUDIO) {
      right =
          new Value.Binary(operator, new Value.Constant(1), right, right.type(), right.size() + 2);
      operator = Operator.MULTIPLY;
    }
    return new Value.Binary(
        operator, withoutDivisions(binary.left()), right, Type.AUDIO, binary.size());
  }

  private void assignSignal(Variable target, Value value) {
    nextLocal = SAMPLE + 1;
    hoist(value);
    hoist(target);
    Label test = new Label();
    Label end = new Label();
    code.visitVarInsn(ILOAD, FROM);
    code.visitVarInsn(ISTORE, SAMPLE);
    code.visitLabel(test);
    code.visitVarInsn(ILOAD, SAMPLE);
    code.visitVarInsn(ILOAD, TO);
    code.visitJumpInsn(IF_ICMPGE, end);
    code.visitVarInsn(ALOAD, Objects.requireNonNull(hoisted.get(target)));
    code.visitVarInsn(ILOAD, SAMPLE);
    push(value);
    code.visitInsn(DASTORE);
    code.visitIincInsn(SAMPLE, 1);
    code.visitJumpInsn(GOTO, test);
    code.visitLabel(end);
    hoisted.clear();
  }

  /** Puts signals, and the parts that are the same for every sample, in locals before the loop. */
  private void hoist(Value value) {
    if (hoisted.containsKey(value) || value instanceof Value.Constant) {
      return;
    }
    if (value.type() != Type.AUDIO) {
      push(value);
      code.visitVarInsn(DSTORE, nextLocal);
      hoisted.put(value, nextLocal);
      nextLocal += 2;
    } else if (value instanceof Value.Binary binary) {
      hoist(binary.left());
      hoist(binary.right());
    } else if (value instanceof Value.Apply apply) {
      hoist(apply.argument());
    } else {
      fields.loadSlot(code, value, Fields.SIGNAL);
      code.visitVarInsn(ASTORE, nextLocal);
      hoisted.put(value, nextLocal++);
    }
  }

  /** Pushes a number; inside a loop, a signal's present sample. */
  void push(Value value) {
    Integer local = hoisted.get(value);
    if (local != null && value.type() == Type.AUDIO) {
      code.visitVarInsn(ALOAD, local);
      code.visitVarInsn(ILOAD, SAMPLE);
      code.visitInsn(DALOAD);
    } else if (local != null) {
      code.visitVarInsn(DLOAD, local);
    } else if (value instanceof Value.Constant constant) {
      code.visitLdcInsn(constant.value());
    } else if (value instanceof Variable variable) {
      pushVariable(variable);
    } else if (value instanceof Value.Binary binary) {
      push(binary.left());
      push(binary.right());
      apply(binary.operator());
    } else if (value instanceof Value.Apply apply) {
      fields.loadSlot(code, apply.function(), Fields.FUNCTION);
      push(apply.argument());
      code.visitMethodInsn(INVOKEINTERFACE, Fields.FUNCTION, "applyAsDouble", "(D)D", true);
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

  private void apply(Operator operator) {
    switch (operator) {
      case ADD -> code.visitInsn(DADD);
      case SUBTRACT -> code.visitInsn(DSUB);
      case MULTIPLY -> code.visitInsn(DMUL);
      case DIVIDE -> code.visitInsn(DDIV);
      case AND -> call("and");
      case OR -> call("or");
      case EQUAL -> call("equal");
      case NOT_EQUAL -> call("notEqual");
      case LESS -> call("less");
      case AT_MOST -> call("atMost");
      case GREATER -> call("greater");
      case AT_LEAST -> call("atLeast");
      case BIT_OR -> call("bitOr");
      case BIT_AND -> call("bitAnd");
      case BIT_XOR -> call("bitXor");
      case SHIFT_LEFT -> call("shiftLeft");
      case SHIFT_RIGHT -> call("shiftRight");
      case MODULO -> call("modulo");
      case POWER -> call("power");
    }
  }

  private void call(String operation) {
    code.visitMethodInsn(INVOKESTATIC, Fields.OPERATIONS, operation, "(DD)D", false);
  }

  /** Whether computing a value can end in a fault, which then needs to know its line. */
  static boolean mayFail(@Nullable Value value) {
    return value instanceof Value.Binary binary
        ? binary.operator() == Operator.POWER || mayFail(binary.left()) || mayFail(binary.right())
        : value instanceof Value.Apply;
  }
}
