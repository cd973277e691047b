// Csound 6's score. ScoreLexer says what each statement and each kind of p-field means.
//
// The rules are LL(1), and no tree is built: Statements hands on each one as its rule ends, so a
// score of any length is one stream.
parser grammar ScoreParser;

options { tokenVocab = ScoreLexer; }

score : ignored (event (JUNK ignored)? | (setting | directive) ignored)* (end | EOF);

// Its p-fields may go on over any number of lines.
event     : (NOTE | NOTE_OFF | TABLE | ADVANCE | MUTE | TEMPO) (field | NEWLINE)*;
setting   : (CLOCK | CLOCK_STEP | TIME_FACTOR | CARRYING | SORTED) row;
directive : SECTION | MARK | REPEAT | SEED | SKIPPED;
end       : END;

// Lines that belong to no statement. Each that is not empty earns a warning.
ignored : (NEWLINE row)*;
row     : field* JUNK?;

// What a host or scoreline sends to a performance: each event on one line.
eventLines : (eventLine | NEWLINE)* EOF;
eventLine  : (NOTE | NOTE_OFF | TABLE | ADVANCE | MUTE) field* | SECTION | END;

field : (NUMBER | STRING | FOREVER | GARBLED
        | CARRY | AFTER_PREVIOUS | OFFSET | STOP_CARRY
        | NEXT | PREVIOUS | LINEAR_RAMP | EXPONENTIAL_RAMP | RANDOM_RAMP)
      | OPEN_BRACKET expression CLOSE_BRACKET;

// Flat, because Csound's order of evaluation is not a precedence; Arithmetic has the rule.
expression : term ((SIGN | OPERATOR) term)*;
term       : SIGN? NUMERAL | POWER_OF_TWO | RANDOM
           | OPEN expression CLOSE | OPEN_BRACKET expression CLOSE_BRACKET;
