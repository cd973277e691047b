// The words of Csound 6's orchestra. The preprocessor has removed comments, and has expanded
// macros and includes.
lexer grammar OrchestraLexer;

// Spelling alone cannot tell these, so OrchestraTokens marks them afterwards.
tokens {
  COMMAND,   // an opcode that starts a statement, so has no outputs
  LABEL,     // a name, keyword or number with its colon
  RATE_COLON // the colon of oscili:k(...)
}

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
NUMBER : ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) ([eE] [-+]? [0-9]+)?
       | '0' [xX] [0-9a-fA-F]+
       | '@' '@'? [ \t]* [0-9]+; // the next power of two; with @@, one more than that
STRING : '"' ('\\' . | ~["\\\n])* '"'
       | '{{' ('}'? ~'}')* '}}'; // which may hold line ends

// A line goes on after any of these, and after the colon of a ?.
COMPOUND_ASSIGN : [-+*/] '=';
ASSIGN          : '=';
PLUS            : '+';
MINUS           : '-';
OPERATOR        : [*/%^#&|<>] | '<<' | '>>' | '<=' | '>=' | '==' | '!=' | '&&' | '||';
PREFIX          : [!~\u00AC];
QUESTION        : '?';
COMMA           : ',';
OPEN            : '(';
OPEN_BRACKET    : '[';

CLOSE         : ')';
CLOSE_BRACKET : ']';
COLON         : ':';
NEWLINE       : '\n';
BLANKS        : ([ \t\r\f] | '\\' [ \t]* '\n')+ -> skip;
STRAY         : .;
