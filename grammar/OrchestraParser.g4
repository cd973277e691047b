// Csound 6's orchestra language, after the preprocessor has removed comments and macros.
//
// The rules are LL(1), so that parsing needs no prediction and starts fast. Two things make that
// possible. OrchestraTokens tells commands and labels from other names, and drops the line ends
// that follow an operator. Expressions are flat here; Operator holds their precedence.
parser grammar OrchestraParser;

// Scanner spells these. OrchestraTokens tests two ranges of them: the words, INSTR to NUMBER, and
// what a line cannot end with, COMPOUND_ASSIGN to OPEN_BRACKET.
tokens {
  COMMAND,    // an opcode that starts a statement, so has no outputs
  LABEL,      // a name or number with its colon
  RATE_COLON, // the colon of oscili:k(...)
  INSTR, ENDIN, OPCODE, ENDOP, IF, THEN, ELSEIF, ELSE, ENDIF, WHILE, UNTIL, DO, OD, GOTO,
  NAME, NUMBER, STRING,
  COMPOUND_ASSIGN, ASSIGN, PLUS, MINUS, OPERATOR, PREFIX, QUESTION, COMMA, OPEN, OPEN_BRACKET,
  CLOSE_BRACKET, CLOSE, COLON, NEWLINE, STRAY
}

orchestra  : (instrument | userOpcode | statement)* EOF;

instrument : INSTR instrumentName (COMMA instrumentName)* NEWLINE block ENDIN NEWLINE;
instrumentName : NUMBER | PLUS? NAME;
userOpcode : OPCODE NAME COMMA typeList COMMA typeList NEWLINE block ENDOP NEWLINE;
typeList   : (NAME | NUMBER | OPEN_BRACKET | CLOSE_BRACKET)+;

block      : statement*;
statement  : NEWLINE | LABEL | command | definition | conditional | loop;

command    : (COMMAND arguments | jump) NEWLINE;
definition : target (COMMA target)* operation=(ASSIGN | COMPOUND_ASSIGN | NAME) arguments NEWLINE;
target     : NAME subscript*;
subscript  : OPEN_BRACKET expression? CLOSE_BRACKET;
arguments  : COMMA? (expression (COMMA expression)*)?;

jump        : GOTO NAME;
conditional : IF expression (jump | branch (ELSEIF expression branch)* (ELSE block)? ENDIF) NEWLINE;
branch      : THEN NEWLINE block;
loop        : keyword=(WHILE | UNTIL) expression DO block OD;

expression : operand (operator operand)* (QUESTION expression COLON expression)?;
operator   : PLUS | MINUS | ASSIGN | OPERATOR;
operand    : prefixes+=(PLUS | MINUS | PREFIX)* (NUMBER | STRING | reference | OPEN expression CLOSE);
reference  : NAME ((RATE_COLON NAME)? OPEN arguments CLOSE | subscript*);
