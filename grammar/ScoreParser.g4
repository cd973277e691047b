// One line of a score. Lines are parsed one by one, so that a long score never becomes one tree.
parser grammar ScoreParser;

options { tokenVocab = ScoreLexer; }

line  : DIRECTIVE NEWLINE | LETTER? field* end=(NEWLINE | JUNK);
field : WORD | STRING | OPEN_BRACKET expression CLOSE_BRACKET;

// Flat, because Csound's order of evaluation is not a precedence; Arithmetic has the rule.
expression : term (operators+=(SIGN | OPERATOR) term)*;
term       : SIGN? NUMBER | POWER_OF_TWO | RANDOM
           | OPEN expression CLOSE | OPEN_BRACKET expression CLOSE_BRACKET;
