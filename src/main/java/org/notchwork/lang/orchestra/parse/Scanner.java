package org.notchwork.lang.orchestra.parse;

import static org.notchwork.lang.orchestra.grammar.OrchestraParser.ASSIGN;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.CLOSE;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.CLOSE_BRACKET;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.COLON;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.COMMA;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.COMPOUND_ASSIGN;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.DO;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.ELSE;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.ELSEIF;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.ENDIF;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.ENDIN;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.ENDOP;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.GOTO;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.IF;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.INSTR;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.MINUS;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.NAME;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.NEWLINE;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.NUMBER;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.OD;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.OPCODE;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.OPEN;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.OPEN_BRACKET;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.OPERATOR;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.PLUS;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.PREFIX;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.QUESTION;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.STRAY;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.STRING;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.THEN;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.UNTIL;
import static org.notchwork.lang.orchestra.grammar.OrchestraParser.WHILE;

import org.antlr.v4.runtime.CommonToken;
import org.notchwork.lang.source.Characters;

/**
 * Cuts an orchestra into the grammar's tokens, each as long as it can be. A generated lexer builds
 * its tables as it reads, which takes longer than many pieces take to render.
 */
final class Scanner {
  private final String text;
  private final Characters characters;
  private int end;

  Scanner(String text) {
    this.text = text + "\n";
    characters = new Characters(text);
  }

  /** Passes over blanks and joined line ends, and says whether a token follows. */
  boolean advance() {
    while (true) {
      end = characters.endOfAny(" \t\r\f", end);
      int after = characters.at(end) == '\\' ? characters.endOfAny(" \t", end + 1) : -1;
      if (after < 0 || characters.at(after) != '\n') {
        return end < text.length();
      }
      end = after + 1;
    }
  }

  CommonToken token() {
    int start = end;
    int type = scan(start);
    String spelling = text.substring(start, end);
    CommonToken token = new CommonToken(type == NAME ? typeOfWord(spelling) : type, spelling);
    token.setStartIndex(start);
    token.setStopIndex(end - 1);
    return token;
  }

  /** Moves the end past one token, and returns its type. */
  private int scan(int start) {
    char first = characters.at(start);
    if (isLetter(first)) {
      return until(endOfName(start), NAME);
    }
    char second = characters.at(start + 1);
    if (isDigit(first) || (first == '.' && isDigit(second))) {
      return second == 'd' && text.startsWith("0dbfs", start)
          ? until(start + "0dbfs".length(), NAME)
          : until(endOfNumber(start), NUMBER);
    }
    return switch (first) {
      case '@' -> until(endOfTableSize(start), NUMBER);
      case '"' -> until(characters.endOfQuoted(start, true), STRING);
      case '{' -> until(second == '{' ? endOfBraces(start) : start, STRING);
      default -> {
        int pair = typeOfPair(first, second);
        yield pair == STRAY ? until(start + 1, typeOfSign(first)) : until(start + 2, pair);
      }
    };
  }

  /** A token that has no length is one stray character. */
  private int until(int next, int type) {
    boolean found = next > end;
    end = found ? next : end + 1;
    return found ? type : STRAY;
  }

  private int endOfName(int start) {
    int at = start + 1;
    while (isLetter(characters.at(at)) || isDigit(characters.at(at))) {
      at++;
    }
    return at;
  }

  private int endOfNumber(int start) {
    char second = characters.at(start + 1);
    if (characters.at(start) == '0' && (second == 'x' || second == 'X')) {
      int last = characters.endOfAny("0123456789abcdefABCDEF", start + 2);
      return last > start + 2 ? last : start + 1;
    }
    int point = characters.endOfDigits(start);
    return characters.endOfExponent(
        characters.at(point) == '.' ? characters.endOfDigits(point + 1) : point);
  }

  private int endOfTableSize(int start) {
    int digits = characters.endOfAny(" \t", start + (characters.at(start + 1) == '@' ? 2 : 1));
    return isDigit(characters.at(digits)) ? characters.endOfDigits(digits) : start;
  }

  private int endOfBraces(int start) {
    int close = text.indexOf("}}", start + 2);
    return close < 0 ? start : close + 2;
  }

  private static int typeOfWord(String word) {
    return switch (word) {
      case "instr" -> INSTR;
      case "endin" -> ENDIN;
      case "opcode" -> OPCODE;
      case "endop" -> ENDOP;
      case "if" -> IF;
      case "then", "ithen", "kthen" -> THEN;
      case "elseif" -> ELSEIF;
      case "else" -> ELSE;
      case "endif", "fi" -> ENDIF;
      case "while" -> WHILE;
      case "until" -> UNTIL;
      case "do" -> DO;
      case "od", "enduntil" -> OD;
      case "goto", "igoto", "kgoto" -> GOTO;
      default -> NAME;
    };
  }

  private static int typeOfPair(char first, char second) {
    return switch (first) {
      case '+', '-', '*', '/' -> second == '=' ? COMPOUND_ASSIGN : STRAY;
      case '<', '>' -> second == '=' || second == first ? OPERATOR : STRAY;
      case '=', '!' -> second == '=' ? OPERATOR : STRAY;
      case '&', '|' -> second == first ? OPERATOR : STRAY;
      default -> STRAY;
    };
  }

  private static int typeOfSign(char sign) {
    return switch (sign) {
      case '=' -> ASSIGN;
      case '+' -> PLUS;
      case '-' -> MINUS;
      case '*', '/', '%', '^', '#', '&', '|', '<', '>' -> OPERATOR;
      case '!', '~', '¬' -> PREFIX;
      case '?' -> QUESTION;
      case ',' -> COMMA;
      case '(' -> OPEN;
      case ')' -> CLOSE;
      case '[' -> OPEN_BRACKET;
      case ']' -> CLOSE_BRACKET;
      case ':' -> COLON;
      case '\n' -> NEWLINE;
      default -> STRAY;
    };
  }

  private static boolean isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }
}
