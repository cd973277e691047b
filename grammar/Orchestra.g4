// Csound 6's orchestra language, after the preprocessor has removed comments and macros.
//
// The rules are LL(1), so that parsing needs no prediction and starts fast. Two things make that
// possible. OrchestraTokens tells commands and labels from other names, and drops the line ends
// that follow an operator. Expressions are flat here; Operator holds their precedence.
grammar Orchestra;

tokens {
  COMMAND,    // an opcode that starts a statement, so has no outputs
  LABEL,      // a name or number with its colon
  RATE_COLON  // the colon of oscili:k(...)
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

// OrchestraTokens tests two ranges of these: the words, INSTR to NUMBER, and what a line cannot
// end with, COMPOUND_ASSIGN to OPEN_BRACKET.
INSTR  : 'instr';
ENDIN  : 'endin';
OPCODE : 'opcode';
ENDOP  : 'endop';
IF     : 'if';
THEN   : 'then' | 'ithen' | 'kthen';
ELSEIF : 'elseif';
ELSE   : 'else';
ENDIF  : 'endif' | 'fi';
WHILE  : 'while';
UNTIL  : 'until';
DO     : 'do';
OD     : 'od' | 'enduntil';
GOTO   : 'goto' | 'igoto' | 'kgoto';

NAME   : [a-zA-Z_] [a-zA-Z0-9_]* | '0dbfs';
NUMBER : (DIGITS ('.' DIGITS?)? | '.' DIGITS) ([eE] [-+]? DIGITS)?
       | '0' [xX] [0-9a-fA-F]+
       | '@' '@'? [ \t]* DIGITS;
STRING : '"' ('\\' . | ~["\\\n])* '"' | '{{' .*? '}}';

COMPOUND_ASSIGN : [-+*/] '=';
ASSIGN   : '=';
PLUS     : '+';
MINUS    : '-';
OPERATOR : [*/%^#&|<>] | '<<' | '>>' | '<=' | '>=' | '==' | '!=' | '&&' | '||';
PREFIX   : [!~\u00AC];
QUESTION : '?';
COMMA    : ',';
OPEN     : '(';
OPEN_BRACKET  : '[';
CLOSE_BRACKET : ']';
CLOSE    : ')';
COLON    : ':';

NEWLINE : '\n';
SPACE   : ([ \t\r\f] | '\\' [ \t]* '\n')+ -> skip;
STRAY   : .;

fragment DIGITS : [0-9]+;
