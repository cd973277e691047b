package org.notchwork.lang.orchestra.parse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.notchwork.lang.orchestra.VariableNames;
import org.notchwork.lang.orchestra.grammar.OrchestraLexer;
import org.notchwork.lang.source.LexerInput;
import org.notchwork.lang.source.Refusal;
import org.notchwork.lang.source.Spelling;

/**
 * The generated lexer, made to settle what spelling alone cannot. {@code out a1} and {@code a1 in}
 * differ only in which word is an opcode.
 */
final class OrchestraTokens extends OrchestraLexer {
  private static final int MAX_WORDS = 1_000_000;

  /** The type of a token that the parser is not to see. */
  private static final int DROPPED = Token.INVALID_TYPE;

  private final Place place;
  private final OpcodeNames opcodes;
  private final List<Token> tokens = new ArrayList<>();
  private final List<CommonToken> line = new ArrayList<>();
  private final Set<String> outputsSeen = new HashSet<>();

  /** Whether the line has had a ?. */
  private boolean choosing;

  private OrchestraTokens(Place place, OpcodeNames opcodes) {
    super(LexerInput.beforeLineEnd(place.text().text()));
    this.place = place;
    this.opcodes = opcodes;
  }

  static List<Token> of(Place place, OpcodeNames opcodes) {
    return new OrchestraTokens(place, opcodes).read();
  }

  private List<Token> read() {
    String text = place.text().text();
    for (Token next = nextToken(); next.getType() != EOF; next = nextToken()) {
      CommonToken token = (CommonToken) next;
      token.setText(token.getText()); // or each look at it would cut it out again
      if (type(0) == OPCODE && type(1) != COLON && isIgnoredInHeading(token.getText())) {
        _input.seek(token.getStartIndex() + 1);
        continue;
      }
      if (token.getType() == STRAY) {
        throw stray(text, token.getStartIndex());
      }
      if (tokens.size() + line.size() >= MAX_WORDS) {
        throw place.error(
            token.getStartIndex(),
            "an orchestra may have at most " + MAX_WORDS + " words and signs");
      }
      if (token.getType() != NEWLINE) {
        line.add(token);
        choosing |= token.getType() == QUESTION;
      } else if (!line.isEmpty() && (!isUnfinished() || token.getStartIndex() == text.length())) {
        classifyLine();
        for (Token word : line) {
          if (word.getType() != DROPPED) {
            tokens.add(word);
          }
        }
        tokens.add(token);
        line.clear();
        choosing = false;
      }
    }
    tokens.addAll(line);
    return tokens;
  }

  /** Quirk: {@code opcode "Twice", 'i', "i"} is read as if it had no quotes. */
  private static boolean isIgnoredInHeading(String word) {
    return word.startsWith("\"") || word.equals("'");
  }

  private Refusal stray(String text, int at) {
    if (text.charAt(at) == '"' || text.startsWith("{{", at)) {
      return place.error(at, "this string is never closed");
    }
    if (text.startsWith("@global", at)) {
      return Csound7.refusal(place, at, "'@global'");
    }
    if (text.startsWith("...", at)) {
      return Csound7.refusal(place, at, "a range written with '...'");
    }
    return place.error(at, "unexpected " + Spelling.describe(text.codePointAt(at)));
  }

  /** A line goes on after a comma, an operator or an opening bracket. */
  private boolean isUnfinished() {
    return switch (type(line.size() - 1)) {
      case COMPOUND_ASSIGN, ASSIGN, PLUS, MINUS, OPERATOR, PREFIX, QUESTION -> true;
      case COMMA, OPEN, OPEN_BRACKET -> true;
      case COLON -> choosing;
      default -> false;
    };
  }

  private void classifyLine() {
    int openChoices = 0; // each ? that has not had its colon yet
    for (int i = 0; i < line.size(); i++) {
      if (isWord(i) && (type(i - 1) == GOTO || isLabelArgument(i))) {
        line.get(i).setType(NAME);
      } else if (type(i) == COLON && isRateSuffix(i, openChoices > 0)) {
        line.get(i).setType(RATE_COLON);
      } else if (type(i) == COLON || type(i) == QUESTION) {
        openChoices = Math.max(0, openChoices + (type(i) == QUESTION ? 1 : -1));
      }
    }
    Csound7.refuseIn(line, place, opcodes);
    int first = 0;
    while (isWord(first) && type(first + 1) == COLON) {
      line.get(first).setType(LABEL);
      line.get(first + 1).setType(DROPPED);
      first += 2;
    }
    if (type(first) == OPCODE && type(first + 1) == NAME) {
      opcodes.define(text(first + 1));
    }
    for (int i = first; i < line.size(); i++) {
      int before = type(i - 1);
      if (type(i) == NAME && (i == first || before == ELSE || before == DO || before == OD)) {
        classifyStatement(i);
      }
    }
  }

  /** The last argument of loop_lt and its like, which may be a label spelt like a keyword. */
  private boolean isLabelArgument(int index) {
    return index == line.size() - 1 && isKeyword(index) && type(index - 1) == COMMA;
  }

  private boolean isRateSuffix(int colon, boolean awaitsElse) {
    return type(colon - 1) == NAME
        && type(colon + 1) == NAME
        && type(colon + 2) == OPEN
        && text(colon + 1).length() == 1
        && (line.get(colon).getStopIndex() + 1 == line.get(colon + 1).getStartIndex() && !awaitsElse
            || opcodes.isSupported(text(colon - 1))
            || opcodes.isOnlyInCsound(text(colon - 1)));
  }

  private void classifyStatement(int first) {
    if (startsWithOpcode(first)) {
      line.get(first).setType(COMMAND);
      unwrapArguments(first + 1);
      return;
    }
    int depth = 0;
    for (int i = first; i < line.size() && !isKeyword(i); i++) {
      depth += type(i) == OPEN_BRACKET ? 1 : type(i) == CLOSE_BRACKET ? -1 : 0;
      if (depth == 0 && (type(i) == ASSIGN || type(i) == COMPOUND_ASSIGN)) {
        return;
      }
      if (depth == 0 && type(i) == NAME) {
        if (i > first && type(i - 1) != COMMA) {
          unwrapArguments(i + 1);
          return;
        }
        outputsSeen.add(text(i));
      }
    }
  }

  private boolean startsWithOpcode(int first) {
    int next = type(first + 1);
    String word = text(first);
    if (next == ASSIGN || next == COMPOUND_ASSIGN || next == OPEN_BRACKET) {
      return false;
    }
    if (opcodes.isSupported(word)) {
      if (next == COMMA
          && VariableNames.typeOf(word) != null
          && type(first + 2) == NAME
          && type(first + 3) == NAME) {
        return false; // the first of several outputs, which the checker will refuse
      }
      return true;
    }
    if (next != NAME) {
      return next != COMMA;
    }
    String second = text(first + 1);
    if (opcodes.isSupported(second) && VariableNames.typeOf(word) != null) {
      // Either an output and its opcode, or a command whose first argument is a function.
      return type(first + 2) == OPEN && opcodes.isOnlyInCsound(word);
    }
    // One of the two is wrong, and the error should name the right one.
    return opcodes.isOnlyInCsound(word)
        || outputsSeen.contains(second)
        || (VariableNames.typeOf(word) == null
            && VariableNames.pFieldNumber(word) < 0
            && !opcodes.isSupported(second)
            && !opcodes.isOnlyInCsound(second));
  }

  /** Drops the brackets of {@code outs(aLeft, aRight)}, but not of {@code out (a1 + a2) / 2}. */
  private void unwrapArguments(int open) {
    if (type(open) != OPEN) {
      return;
    }
    int close = open;
    for (int depth = 1; depth > 0 && ++close < line.size() && !isKeyword(close); ) {
      depth += type(close) == OPEN ? 1 : type(close) == CLOSE ? -1 : 0;
    }
    if (close == line.size() - 1 && type(close) == CLOSE) {
      line.get(open).setType(DROPPED);
      line.get(close).setType(DROPPED);
    }
  }

  /** Labels may be spelt like keywords or numbers. */
  private boolean isWord(int index) {
    return type(index) == NAME || type(index) == NUMBER || isKeyword(index);
  }

  private boolean isKeyword(int index) {
    return switch (type(index)) {
      case INSTR, ENDIN, OPCODE, ENDOP, IF, THEN, ELSEIF, ELSE, ENDIF -> true;
      case WHILE, UNTIL, DO, OD, GOTO -> true;
      default -> false;
    };
  }

  private int type(int index) {
    return index >= 0 && index < line.size() ? line.get(index).getType() : NEWLINE;
  }

  private String text(int index) {
    return line.get(index).getText();
  }
}
