; Making and comparing strings, and strings in p-fields.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

instr 1
  Sgiven = p4
  Scopy strcpy Sgiven
  Sboth strcat Scopy, sprintf("-%03d-%s", p5, strget(p4))
  Schosen = p5 > 5 ? "large" : "small"
  prints "%s %s %d %d\n", Sboth, Schosen, signum(strcmp(Sgiven, "pear")), strcmp(Scopy, Sgiven)
  puts {{two "quoted"
lines}}, 1
  out a(p5 / 10)
endin
</CsInstruments>
<CsScore>
i 1 0 .01 "apple" 3
i 1 + . "pear" 8
</CsScore>
</CsoundSynthesizer>
