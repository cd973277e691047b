; GEN09, 10, 11 and 19.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

; Plays table p4 in half steps, so that its guard point is heard too.
instr 1
  prints "table %d has %d points\n", p4, ftlen(p4)
  aindex line 0, 1, sr / 2
  out tablei:a(aindex, p4)
endin
</CsInstruments>
<CsScore>
f 1 0 32 10 1 .5 0 .25
f 2 0 33 -10 .3 .2 .1
f 3 0 24 10 1 0 1
f 4 0 4 10 1 1 1 1 1 1 1
f 5 0 32 9 1 1 90 2.5 .3 45
f 6 0 33 -9 .5 .8 0 -1 .1 400 7
f 7 0 32 19 1 .5 270 .5
f 8 0 25 -19 .5 .4 0 .1 3 .2 30 -.3
f 9 0 32 11 4
f 10 0 33 11 5 2
f 11 0 32 -11 4 1 .5
f 12 0 32 11 3 -2 -1.5
f 13 0 30 11 6 0 1
i 1 0 0.02 1
i 1 + 0.02 2
i 1 + 0.02 3
i 1 + 0.02 4
i 1 + 0.02 5
i 1 + 0.02 6
i 1 + 0.02 7
i 1 + 0.02 8
i 1 + 0.02 9
i 1 + 0.02 10
i 1 + 0.02 11
i 1 + 0.02 12
i 1 + 0.02 13
</CsScore>
</CsoundSynthesizer>
