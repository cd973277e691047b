// A p-field in square brackets. The rest of a score is rows of words, which Lines splits.
parser grammar ScoreParser;

// Brackets spells these.
tokens { NUMBER, POWER_OF_TWO, RANDOM, SIGN, OPERATOR, OPEN, CLOSE, OPEN_BRACKET, CLOSE_BRACKET, STRAY }

// Flat, because Csound's order of evaluation is not a precedence; Arithmetic has the rule.
expression : term (operators+=(SIGN | OPERATOR) term)*;
term       : SIGN? NUMBER | POWER_OF_TWO | RANDOM
           | OPEN expression CLOSE | OPEN_BRACKET expression CLOSE_BRACKET;
