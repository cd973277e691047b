package org.notchwork.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Counts the branches that our own code passes, which no load on the machine changes. */
public final class Work {
  private static final FreshClasses COUNTING =
      new FreshClasses(Work.class, (name, code) -> counting(code));

  private static long steps;

  private Work() {}

  /**
   * Gives a static method the inputs of three sizes. A step from 2n to 4n adds twice the work of
   * one from n to 2n if the work is linear, and four times as much if it is quadratic.
   */
  public static synchronized void assertLinear(
      Class<?> owner, String method, IntFunction<String> inputOfSize) {
    long[] work = new long[4];
    for (int i = 0; i < work.length; i++) { // the first only fills tables
      steps = 0;
      COUNTING.call(owner, method, inputOfSize.apply(250 << i));
      work[i] = steps;
    }
    assertThat((double) (work[3] - work[2]) / (work[2] - work[1])).isBetween(1.5, 2.5);
  }

  /** What the changed code calls. */
  public static void step() {
    steps++;
  }

  private static byte[] counting(byte[] code) {
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor counter =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String type, String generic, String[] thrown) {
            return new MethodVisitor(api, super.visitMethod(access, name, type, generic, thrown)) {
              @Override
              public void visitJumpInsn(int opcode, Label label) {
                String work = Type.getInternalName(Work.class);
                visitMethodInsn(Opcodes.INVOKESTATIC, work, "step", "()V", false);
                super.visitJumpInsn(opcode, label);
              }
            };
          }
        };
    new ClassReader(code).accept(counter, 0);
    return writer.toByteArray();
  }
}
