// Csound 6's orchestra. OrchestraLexer has its words.
//
// The rules are LL(1), so that parsing needs no prediction and starts fast. Two things make that
// possible. OrchestraTokens tells commands and labels from other names, and drops the line ends
// that follow an operator. Expressions are flat here; Operator holds their precedence.
parser grammar OrchestraParser;

options { tokenVocab = OrchestraLexer; }

orchestra  : (instrument | userOpcode | statement)* EOF;

instrument : INSTR instrumentName (COMMA instrumentName)* NEWLINE block ENDIN NEWLINE;
instrumentName : NUMBER | PLUS? NAME;
// Quotes around the name or the types are passed over.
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
