// The words of Csound 6's score. The preprocessor has removed comments, and has expanded macros,
// includes, loops in braces and the r statement.
lexer grammar ScoreLexer;

// A statement's letter counts only at the start of a line, so its token takes in the line end
// before it. The reader supplies one before the first line.
NOTE        : LINE 'i';        // i instrument start length p4 ...
NOTE_OFF    : LINE 'd';        // d instrument start 0
TABLE       : LINE 'f';        // f number start size GEN arguments ...
ADVANCE     : LINE 'a';        // a 0 start length
MUTE        : LINE 'q';        // q instrument start 0 on
TEMPO       : LINE 't';        // t 0 tempo beat tempo ...
CLOCK       : LINE 'b';        // b beats, which are added to later starts
CLOCK_STEP  : LINE 'B';        // B beats, which are added to those
TIME_FACTOR : LINE 'v';        // v factor
CARRYING    : LINE 'C';        // C 0 or C 1
SORTED      : LINE 'w';        // what starts a sorted score, which is refused

// These take the rest of their line as text.
SECTION : LINE 's' REST;       // s, or s length
END     : LINE 'e' REST;       // e, or e length
MARK    : LINE 'm' REST;       // m name
REPEAT  : LINE 'n' [ \t] REST; // n name: reads from that mark to the next s
SEED    : LINE 'y' REST;       // y, or y seed

// An x takes all lines up to the next s, m or e.
SKIPPED : LINE 'x' REST (LINE+ ~[sme \t\f\n] REST)*;

NEWLINE : LINE;
BLANKS  : [ \t\f]+ -> skip;

NUMBER           : [-+]? ([0-9]+ ('.' [0-9]*)? | '.' [0-9]+) EXPONENT?;
STRING           : '"' IN_STRING* '"';
FOREVER          : 'z';
CARRY            : '.';        // as in the last note of this instrument
AFTER_PREVIOUS   : '+';        // a start, at the end of that note
OFFSET           : '^' PART*;  // ^+2 is a start, two beats after that of the statement before
STOP_CARRY       : '!' PART*;  // nothing more is carried
NEXT             : 'np' PART*; // np4 is p4 of this instrument's next note
PREVIOUS         : 'pp' PART*;
LINEAR_RAMP      : [<>];       // between the numbers of the notes before and after
EXPONENTIAL_RAMP : [()];
RANDOM_RAMP      : '~';
GARBLED          : START PART*; // counts as the number that it starts with, or as 0
OPEN_BRACKET     : '[' -> pushMode(ARITHMETIC);

// Csound drops the rest of a line from the first character that it cannot place.
JUNK : ~[0-9.+\-np<>()~z^!"[ \t\f\n] REST | '"' IN_STRING* '\\'?;

fragment LINE      : '\n' [ \t\f]*;
fragment REST      : ~'\n'*;
fragment START     : [0-9.+\-np<>()~z];
fragment PART      : [0-9.+\-np<>()~zeE];
fragment EXPONENT  : [eE] [-+]? [0-9]+;
fragment IN_STRING : '\\' ~'\n' | ~["\\\n];

mode ARITHMETIC;
NUMERAL       : [0-9.]+ EXPONENT?;
POWER_OF_TWO  : '@' '@'? [0-9]+; // the next one above; with @@, one more than that
RANDOM        : '~';             // from 0 to 1
SIGN          : [-+];
OPERATOR      : [*/%^&|#];       // # is the exclusive or
OPEN          : '(';
CLOSE         : ')';
INNER_BRACKET : '[' -> type(OPEN_BRACKET), pushMode(ARITHMETIC);
CLOSE_BRACKET : ']' -> popMode;
INNER_BLANKS  : [ \t]+ -> skip;

// A macro that was never defined. The whole p-field is dropped with it.
MACRO : '$' [a-zA-Z0-9_] REST -> type(JUNK), mode(DEFAULT_MODE);
STRAY : .;

// Nothing after an e is played, but an event there makes an empty score wait for others.
mode AFTER_END;
LATER_EVENT : LINE [idfaqt];
LATER_END   : LINE 'e';
LATER_TEXT  : (LINE | ~'\n'+) -> skip;
