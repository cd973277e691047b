; Sizes, guard points and rescaling, shown on GEN07 and GEN02.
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
f 1 0 16 7 .1 16 .5
f 2 0 17 7 .1 16 .5
f 3 0 16 -7 .1 16 .5
f 4 0 -16 7 .1 16 .5
f 5 0 -17 7 .1 17 .5
f 6 0 20 7 .1 20 .5
f 7 0 21 -7 .1 30 .5
f 8 0 3 -7 .1 2 .5
f 9 0 2 -7 .1 2 .5
f 10 0 1 -2 .3 .6
f 11 0 16.6 7 .1 16 .5
f 12 0 0 2 .1 .2 .3 .4
f 13 0 0 -2 .1 .2 .3
f 14 0 4 2 .1 .2 .3 .4 .9 1
f 15 0 5 2 .1 .2 .3 .4 .9 1
f 16 0 8 2 0 0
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
i 1 + 0.02 14
i 1 + 0.02 15
i 1 + 0.02 16
</CsScore>
</CsoundSynthesizer>
