; adsynt with tables that stay and that change, and phases that are set, random and kept.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

instr 1
  if p6 == 1 then
    tablew line:k(-3, p3, 4), 1, 2
  endif
  out adsynt:a(line:k(.5, p3, .2), line:k(110, p3, 170), 1, 2, 3, p5, p4)
endin
</CsInstruments>
<CsScore>
f 1 0 256 10 1 .3
f 2 0 -5 -2 1 2.1 3.3 -4.7 6
f 3 0 8 -2 1 .5 .3 .2 .1
i 1 0 .04 .3 4 0
i 1 + . 2 3.9 1
i 1 + . -1 4 0
i 1 + . -1 5 0
i 1 + . 0 0 0
</CsScore>
</CsoundSynthesizer>
