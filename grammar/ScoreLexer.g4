// The words of Csound 6's score, after the preprocessor has removed comments, macros and loops.
lexer grammar ScoreLexer;

// At the start of a line. A line that starts with a p-field goes on with the statement above it.
LETTER    : [idfaqtwbBCv] -> mode(FIELDS);
DIRECTIVE : ([semxy] | 'n' [ \t]) ~[\n]*;
WORD      : FIELD -> mode(FIELDS);
STRING    : QUOTED -> mode(FIELDS);
OPEN_BRACKET : '[' -> mode(FIELDS), pushMode(EXPRESSION);
NEWLINE   : '\n';
SPACE     : [ \t\f]+ -> skip;
JUNK_START : . -> more, mode(REST);

fragment FIELD  : [0-9.+\-^np<>()~!z] [0-9.+\-eEnp<>()~z]*;
fragment QUOTED : '"' ('\\' ~[\n] | ~["\\\n])* '"';

mode FIELDS;
FIELD_WORD    : FIELD -> type(WORD);
FIELD_STRING  : QUOTED -> type(STRING);
FIELD_BRACKET : '[' -> type(OPEN_BRACKET), pushMode(EXPRESSION);
FIELD_NEWLINE : '\n' -> type(NEWLINE), mode(DEFAULT_MODE);
FIELD_SPACE   : [ \t\f]+ -> skip;
FIELD_JUNK    : . -> more, mode(REST);

// Csound drops the rest of a line from the first character that it cannot place.
mode REST;
JUNK : ~[\n]* '\n' -> mode(DEFAULT_MODE);

mode EXPRESSION;
NUMBER        : [0-9.]+ ([eE] [-+]? [0-9]+)?;
POWER_OF_TWO  : '@' '@'? [0-9]+;
RANDOM        : '~';
SIGN          : [-+];
OPERATOR      : [*/%^&|#];
OPEN          : '(';
CLOSE         : ')';
INNER_BRACKET : '[' -> type(OPEN_BRACKET), pushMode(EXPRESSION);
CLOSE_BRACKET : ']' -> popMode;
INNER_SPACE   : [ \t]+ -> skip;
STRAY         : .;
