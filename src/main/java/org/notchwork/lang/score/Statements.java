package org.notchwork.lang.score;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.UnbufferedTokenStream;
import org.notchwork.lang.score.grammar.ScoreLexer;
import org.notchwork.lang.score.grammar.ScoreParser;
import org.notchwork.lang.source.LexerInput;
import org.notchwork.lang.source.MappedText;
import org.notchwork.lang.source.Preprocessor;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.Spelling;

/**
 * The generated parser, made to gather each statement from the tokens that it takes and to hand it
 * on at once. It holds one token and one statement at a time. No ANTLR type gets past here.
 */
final class Statements extends ScoreParser {
  private static final int MAX_WORDS = 500_000;
  private static final int MAX_FIELDS = ScoreReader.MAX_P_FIELDS / 4;
  private static final int MAX_NESTING = 100;
  private static final long MAX_REPEATED = 2L * Preprocessor.MAX_CHARACTERS;

  /** The letter while no statement is being gathered. */
  private static final char NONE = ' ';

  private final MappedText text;
  private final String source;
  private final LexerInput characters;
  private final ScoreLexer lexer;
  private final Arithmetic arithmetic;
  private final Warnings warnings;
  private final Consumer<Line> listener;

  private char letter = NONE;
  private int at;
  private String rest = "";
  private List<Field> fields = new ArrayList<>();
  private int fieldsInLine;
  private int wordsInBrackets;

  Statements(MappedText text, Lehmer random, Warnings warnings, Consumer<Line> listener) {
    super(null);
    this.text = text;
    this.source = text.text();
    this.warnings = warnings;
    this.listener = listener;
    arithmetic = new Arithmetic(random);
    characters = LexerInput.afterLineEnd(source);
    lexer = new ScoreLexer(characters);
    _input = new UnbufferedTokenStream<>(lexer, 1);
    setBuildParseTree(false);
    setErrorHandler(new Refuse());
  }

  /** Where the statement that was just handed on has ended. */
  int offset() {
    return getCurrentToken().getStartIndex();
  }

  /** Goes on from an earlier {@link #offset}, which can make a text be read again and again. */
  void seek(int offset) {
    rewind(offset, ScoreLexer.DEFAULT_MODE);
    if (characters.rewound() > MAX_REPEATED) {
      throw error(at, "repeats may expand a score to at most " + MAX_REPEATED + " characters");
    }
    _input = new UnbufferedTokenStream<>(lexer, 1);
  }

  /** Whether the text after an e has an event, before any other e. */
  boolean hasMore() {
    rewind(offset(), ScoreLexer.AFTER_END);
    return lexer.nextToken().getType() == LATER_EVENT;
  }

  private void rewind(int offset, int mode) {
    characters.seek(offset);
    lexer._hitEOF = false;
    lexer.mode(mode);
  }

  @Override
  public Token consume() {
    Token token = super.consume();
    int type = token.getType();
    if (letter == NONE && fields.isEmpty() && arithmetic.depth() == 0) {
      at = token.getStartIndex();
    }
    if (type == JUNK) {
      dropJunk(token.getStartIndex());
    } else if (type == NEWLINE) {
      fieldsInLine = 0;
    } else if (type == OPEN_BRACKET || arithmetic.depth() > 0) {
      calculate(token);
    } else if (inField()) {
      add(token, Field.of(type, spelling(token)));
    } else if (type != EOF) {
      begin(token);
    }
    return token;
  }

  @Override
  public void exitRule() {
    boolean inField = inField();
    super.exitRule();
    if (inField) {
      return;
    }
    if (letter != NONE) {
      Line line = new Line(at, letter, fields, rest);
      forget();
      listener.accept(line);
    } else if (!fields.isEmpty()) {
      forget();
      warnings.warn(at, "this line belongs to no statement, and is ignored");
    }
  }

  private boolean inField() {
    int rule = _ctx.getRuleIndex();
    return rule == RULE_field || rule == RULE_term || rule == RULE_expression;
  }

  private void begin(Token token) {
    at = letterOf(token);
    letter = source.charAt(at);
    rest = at == token.getStopIndex() ? "" : source.substring(at + 1, token.getStopIndex() + 1);
    fieldsInLine = 0;
  }

  /** The first offset in a token that is not a line end or a blank. */
  private int letterOf(Token token) {
    int first = Math.max(0, token.getStartIndex());
    while (first < token.getStopIndex() && source.charAt(first) <= ' ') {
      first++;
    }
    return first;
  }

  private void add(Token token, Field field) {
    count(token, ++fieldsInLine);
    if (fields.size() == MAX_FIELDS) {
      throw error(at, "a statement may have at most " + MAX_FIELDS + " p-fields");
    }
    fields.add(field);
  }

  private void calculate(Token token) {
    wordsInBrackets = arithmetic.depth() == 0 ? 1 : wordsInBrackets + 1;
    count(token, wordsInBrackets);
    arithmetic.take(token.getType(), spelling(token), _ctx.getRuleIndex() == RULE_expression);
    if (arithmetic.depth() > MAX_NESTING) {
      throw error(token.getStartIndex(), "brackets may be nested at most " + MAX_NESTING + " deep");
    }
    if (arithmetic.depth() == 0) {
      add(token, new Field(Field.Form.NUMBER, arithmetic.result(), null));
    }
  }

  private void count(Token token, int words) {
    if (words > MAX_WORDS) {
      throw error(token.getStartIndex(), "a line may have at most " + MAX_WORDS + " words");
    }
  }

  private void dropJunk(int start) {
    arithmetic.abandon();
    lexer._modeStack.clear();
    int junk = source.codePointAt(start);
    if (Spelling.isTypographic(junk)) {
      throw error(start, "unexpected " + Spelling.describe(junk));
    }
    int end = start + 1;
    while (junk == '$' && Character.isUnicodeIdentifierPart(source.charAt(end))) {
      end++;
    }
    String macro = source.substring(start + 1, end);
    warnings.warn(
        start,
        macro.isEmpty()
            ? "the line is ignored from this " + Spelling.describe(junk) + " on"
            : "the macro '" + macro + "' is not defined, so the line is ignored from here on");
  }

  private String spelling(Token token) {
    return source.substring(token.getStartIndex(), token.getStopIndex() + 1);
  }

  private void forget() {
    letter = NONE;
    fields = new ArrayList<>();
  }

  /** The rules that a refusal passes through then find no statement to hand on. */
  private Refusal error(int offset, String message) {
    forget();
    return new Refusal(text.positionOf(offset), message);
  }

  private final class Refuse extends DefaultErrorStrategy {
    @Override
    public Token recoverInline(Parser parser) {
      Token token = getCurrentToken();
      if (!inField()) { // a whole score has a rule for anything else
        throw error(
            letterOf(token), "an event is one of i, d, f, a, q or e, then numbers and strings");
      }
      if (token.getType() == JUNK) {
        return token; // each rule within the brackets gives up in turn
      }
      int found = source.codePointAt(token.getStartIndex());
      throw error(
          token.getStartIndex(),
          found == '\n'
              ? "a [ is not closed on its line"
              : "in this [ ] expression, unexpected " + Spelling.describe(found));
    }

    @Override
    public void reportError(Parser parser, RecognitionException error) {
      recoverInline(parser);
    }

    @Override
    public void recover(Parser parser, RecognitionException error) {
      // Nothing is skipped, here or below: a wrong token is met by the rule that cannot take it.
    }

    @Override
    public void sync(Parser parser) {}
  }
}
