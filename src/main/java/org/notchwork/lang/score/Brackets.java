package org.notchwork.lang.score;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import org.notchwork.lang.score.grammar.ScoreParser;
import org.notchwork.lang.source.Characters;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.Spelling;

/** Reads the p-fields that are in square brackets. No ANTLR type gets past here. */
final class Brackets {
  private static final int MAX_NESTING = 100;

  private final MappedText text;
  private final Characters characters;
  private final Arithmetic arithmetic;
  private final ScoreParser parser = new ScoreParser(null);
  private int end;

  Brackets(MappedText text, Characters characters, Lehmer random) {
    this.text = text;
    this.characters = characters;
    arithmetic = new Arithmetic(random);
    parser.removeErrorListeners();
    parser.setErrorHandler(new Refuse());
  }

  /** Where the last reading stopped: after its ], or at an undefined macro. */
  int end() {
    return end;
  }

  /** Reads the field whose [ is here. Null if an undefined macro takes the expression with it. */
  @Nullable Field read(int start) {
    List<Token> tokens = new ArrayList<>();
    end = start;
    for (int depth = 0, squares = 0; tokens.isEmpty() || squares > 0; ) {
      Token token = nextToken();
      tokens.add(token);
      int type = token.getType();
      if (type == ScoreParser.STRAY) {
        if (Lines.macroAt(text.text(), token.getStartIndex()).isEmpty()) {
          break;
        }
        end = token.getStartIndex();
        return null;
      }
      depth += type == ScoreParser.OPEN || type == ScoreParser.OPEN_BRACKET ? 1 : 0;
      depth -= type == ScoreParser.CLOSE || type == ScoreParser.CLOSE_BRACKET ? 1 : 0;
      squares += type == ScoreParser.OPEN_BRACKET ? 1 : type == ScoreParser.CLOSE_BRACKET ? -1 : 0;
      if (depth > MAX_NESTING) {
        throw error(token, "brackets may be nested at most " + MAX_NESTING + " deep");
      }
      if (tokens.size() > Lines.MAX_WORDS) {
        throw error(token, Lines.TOO_MANY_WORDS);
      }
    }
    parser.setInputStream(new CommonTokenStream(new ListTokenSource(tokens)));
    return new Field(Field.Form.NUMBER, arithmetic.valueOf(parser.term()), null);
  }

  private Token nextToken() {
    int start = characters.endOfAny(" \t", end);
    int type = typeOf(characters.at(start));
    end = start + 1;
    if (type == ScoreParser.NUMBER) {
      end = characters.endOfExponent(characters.endOfAny("0123456789.", start));
    } else if (type == ScoreParser.POWER_OF_TWO) {
      int digits = characters.at(end) == '@' ? end + 1 : end;
      end = characters.endOfDigits(digits);
      type = end > digits ? type : ScoreParser.STRAY;
    }
    CommonToken token = new CommonToken(type, text.text().substring(start, end));
    token.setStartIndex(start);
    return token;
  }

  private static int typeOf(char first) {
    return switch (first) {
      case '@' -> ScoreParser.POWER_OF_TWO;
      case '~' -> ScoreParser.RANDOM;
      case '+', '-' -> ScoreParser.SIGN;
      case '*', '/', '%', '^', '&', '|', '#' -> ScoreParser.OPERATOR;
      case '(' -> ScoreParser.OPEN;
      case ')' -> ScoreParser.CLOSE;
      case '[' -> ScoreParser.OPEN_BRACKET;
      case ']' -> ScoreParser.CLOSE_BRACKET;
      default ->
          first == '.' || (first >= '0' && first <= '9') ? ScoreParser.NUMBER : ScoreParser.STRAY;
    };
  }

  private Refusal error(Token token, String message) {
    return new Refusal(text.positionOf(token.getStartIndex()), message);
  }

  private final class Refuse extends DefaultErrorStrategy {
    @Override
    public void reportError(Parser failed, RecognitionException error) {
      recoverInline(failed);
    }

    @Override
    public Token recoverInline(Parser failed) {
      Token token = failed.getCurrentToken();
      int found = text.text().codePointAt(token.getStartIndex());
      throw error(
          token,
          found == '\n'
              ? "a [ is not closed on its line"
              : "in this [ ] expression, unexpected " + Spelling.describe(found));
    }

    @Override
    public void sync(Parser current) {
      // Nothing is skipped: a wrong token is met by the rule that cannot take it.
    }
  }
}
