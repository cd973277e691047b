; GEN03, 04, 12, 13 and 14, and the named curves.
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
f 1 0 33 3 -1 1 0 1 0 -.5
f 2 0 32 -3 -.7 1.2 .1 .3 .2
f 3 0 33 -7 0 8 1.5 8 -2 16 4
f 4 0 17 4 3 0
f 5 0 8 4 3 1
f 6 0 33 12 20
f 7 0 32 -12 2
f 8 0 33 13 1 1 0 5 0 3 0 1
f 9 0 33 -13 1 2 .1 .4 .3 .2 .1
f 10 0 33 14 1 1 1 .5 .3 .2 .1 .4
f 11 0 32 -14 .8 1.5 .1 .2
f 12 0 33 "exp" 0 3 0
f 13 0 32 "exp" -3 0 1
f 14 0 33 "tanh" -1 .5 0
f 15 0 32 "tanh" -1 .5 1
f 16 0 33 "sone" 0 100 100 0
f 17 0 32 "sone" 0 .01 0 1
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
i 1 + 0.02 17
</CsScore>
</CsoundSynthesizer>
