package org.notchwork.lang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.Token;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.notchwork.Engine;
import org.notchwork.Piece;
import org.notchwork.testing.FreshClasses;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Every word of every text goes through a generated lexer and a generated parser. The product is
 * loaded afresh, with parsers that tell of each token that they take.
 */
public class GrammarsTest {
  private static final List<String> TAKEN = Collections.synchronizedList(new ArrayList<>());
  private static final FreshClasses TELLING =
      new FreshClasses(
          GrammarsTest.class,
          (name, code) -> name.matches(".*\\.grammar\\.\\w+Parser") ? telling(code) : code);

  /** Lines are parted by " / ". */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          instr 7 / endin | e | '' | OrchestraLexer | instrument:instr instrumentName:7 instrument:endin
          '' | f1 0 8 10 / 1 / s 2 | '' | ScoreLexer | event:f field:1 field:0 field:8 field:10 field:1 directive:s 2
          '' | b [2*3] / e | '' | ScoreLexer | setting:b field:[ term:2 expression:* term:3 field:] end:e
          '' | '' | q 1 0 0 1 | ScoreLexer | eventLine:q field:1 field:0 field:0 field:1
          scoreline_i "f 0 9" | '' | '' | ScoreLexer | eventLine:f field:0 field:9
          i1 readscore "f 0 9" | '' | '' | ScoreLexer | event:f field:0 field:9
          i1 compilestr "gi2 = 3" | e | '' | OrchestraLexer | target:gi2 definition:= operand:3
          """)
  void theGrammarsAreTheOnlyPath(
      String orchestra, String score, String events, String lexer, String words) {
    TAKEN.clear();
    TELLING.call(Player.class, "play", String.join("|", orchestra, score, events));
    assertThat(
            String.join(
                " ",
                TAKEN.stream()
                    .filter(word -> word.startsWith(lexer))
                    .map(word -> word.substring(lexer.length()))
                    .toList()))
        .endsWith(words);
  }

  /** Uses only the public API, and runs among the fresh classes. */
  static class Player {
    static void play(String joined) {
      String[] texts = joined.replace(" / ", "\n").split("\\|", -1);
      try (Engine engine = Piece.fromText(texts[0], texts[1]).compile().start()) {
        if (!texts[2].isEmpty()) {
          engine.send(texts[2]);
        }
        engine.perform(new double[10]);
      }
    }
  }

  public static Token tell(Token token, Parser parser) {
    if (token.getTokenSource() instanceof Lexer lexer
        && token.getType() != Token.EOF
        && !token.getText().isBlank()) {
      TAKEN.add(
          lexer.getGrammarFileName().replace(".g4", "")
              + parser.getRuleNames()[parser.getContext().getRuleIndex()]
              + ":"
              + token.getText().strip());
    }
    return token;
  }

  /** Adds {@code Token consume() { return tell(super.consume(), this); }}. */
  private static byte[] telling(byte[] parser) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    new ClassReader(parser).accept(writer, 0);
    Type token = Type.getType(Token.class);
    String consume = Type.getMethodDescriptor(token);
    String tell = Type.getMethodDescriptor(token, token, Type.getType(Parser.class));
    MethodVisitor code = writer.visitMethod(ACC_PUBLIC, "consume", consume, null, null);
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(
        INVOKESPECIAL, Type.getInternalName(Parser.class), "consume", consume, false);
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(
        INVOKESTATIC, Type.getInternalName(GrammarsTest.class), "tell", tell, false);
    code.visitInsn(ARETURN);
    code.visitMaxs(0, 0);
    return writer.toByteArray();
  }
}
