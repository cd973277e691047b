package org.notchwork.engine.codegen;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.notchwork.engine.instance.Activation;
import org.notchwork.engine.instance.Code;
import org.notchwork.lang.orchestra.Value.Variable;
import org.notchwork.unit.Opcode;
import org.notchwork.unit.value.Control;
import org.notchwork.unit.value.Operators;
import org.notchwork.unit.value.Text;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;

/** The fields of a generated class, declared as its code first needs them. */
final class Fields {
  static final String CODE = internalName(Code.class);
  static final String INSTANCE = internalName(Activation.class);
  static final String OPCODE = internalName(Opcode.class);
  static final String CONTROL = internalName(Control.class);
  static final String TEXT = internalName(Text.class);
  static final String FUNCTION = internalName(DoubleUnaryOperator.class);
  static final String OPERATIONS = internalName(Operations.class);
  static final String OPERATORS = internalName(Operators.class);
  static final String SIGNAL = "[D";

  private final String owner;
  private final ClassWriter writer;
  private final Map<Object, Integer> slotNumbers = new LinkedHashMap<>();
  private final List<String> slotTypes = new ArrayList<>();
  private final Map<Variable, String> numbers = new HashMap<>();

  Fields(String owner, ClassWriter writer) {
    this.owner = owner;
    this.writer = writer;
  }

  private static String internalName(Class<?> type) {
    return type.getName().replace('.', '/');
  }

  static String descriptor(String type) {
    return type.equals(SIGNAL) ? type : "L" + type + ";";
  }

  /** What the constructor expects in its array, in order. */
  List<Object> slots() {
    return new ArrayList<>(slotNumbers.keySet());
  }

  void loadInstance(MethodVisitor code) {
    code.visitVarInsn(ALOAD, 0);
    code.visitFieldInsn(GETFIELD, owner, "instance", descriptor(INSTANCE));
  }

  /** Pushes an object that the linker hands to the constructor. */
  void loadSlot(MethodVisitor code, Object slot, String type) {
    Integer number = slotNumbers.get(slot);
    if (number == null) {
      number = slotNumbers.size();
      slotNumbers.put(slot, number);
      slotTypes.add(type);
    }
    code.visitVarInsn(ALOAD, 0);
    code.visitFieldInsn(GETFIELD, owner, "slot" + number, descriptor(type));
  }

  /** Gets or puts the plain field of a number that nothing else can see. */
  void accessNumber(MethodVisitor code, int getOrPut, Variable variable) {
    String name = numbers.get(variable);
    if (name == null) {
      name = "number" + numbers.size();
      numbers.put(variable, name);
      writer.visitField(ACC_PRIVATE, name, "D", null, null);
    }
    code.visitFieldInsn(getOrPut, owner, name, "D");
  }

  /** One for instances, which {@link Code#bind} calls, and an empty one for the prototype. */
  void writeConstructors() {
    String parameters = "(" + descriptor(INSTANCE) + "[Ljava/lang/Object;)";
    writeConstructor(parameters + "V");
    MethodVisitor empty = writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    empty.visitVarInsn(ALOAD, 0);
    empty.visitMethodInsn(INVOKESPECIAL, CODE, "<init>", "()V", false);
    empty.visitInsn(RETURN);
    empty.visitMaxs(0, 0);
    MethodVisitor bind =
        writer.visitMethod(ACC_PUBLIC, "bind", parameters + descriptor(CODE), null, null);
    bind.visitTypeInsn(NEW, owner);
    bind.visitInsn(DUP);
    bind.visitVarInsn(ALOAD, 1);
    bind.visitVarInsn(ALOAD, 2);
    bind.visitMethodInsn(INVOKESPECIAL, owner, "<init>", parameters + "V", false);
    bind.visitInsn(ARETURN);
    bind.visitMaxs(0, 0);
  }

  private void writeConstructor(String descriptor) {
    MethodVisitor code = writer.visitMethod(ACC_PUBLIC, "<init>", descriptor, null, null);
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(INVOKESPECIAL, CODE, "<init>", "()V", false);
    code.visitVarInsn(ALOAD, 0);
    code.visitVarInsn(ALOAD, 1);
    declareAndPut(code, "instance", INSTANCE);
    for (int i = 0; i < slotTypes.size(); i++) {
      code.visitVarInsn(ALOAD, 0);
      code.visitVarInsn(ALOAD, 2);
      code.visitIntInsn(SIPUSH, i);
      code.visitInsn(AALOAD);
      code.visitTypeInsn(CHECKCAST, slotTypes.get(i));
      declareAndPut(code, "slot" + i, slotTypes.get(i));
    }
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
  }

  private void declareAndPut(MethodVisitor code, String name, String type) {
    writer.visitField(ACC_PRIVATE | ACC_FINAL, name, descriptor(type), null, null);
    code.visitFieldInsn(PUTFIELD, owner, name, descriptor(type));
  }
}
