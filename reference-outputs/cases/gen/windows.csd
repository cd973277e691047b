; GEN20: each window, with peaks, shapes and odd lengths.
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
f 1 0 33 20 1
f 2 0 33 20 2
f 3 0 33 20 3
f 4 0 33 20 4
f 5 0 33 20 5
f 6 0 33 20 6
f 7 0 33 20 7
f 8 0 33 20 8
f 9 0 33 20 9
f 10 0 32 20 2 .5
f 11 0 32 -20 1 .5
f 12 0 21 -20 3 .7
f 13 0 21 -20 6 .8 2
f 14 0 33 -20 7 .9 3
f 15 0 21 20 7 1 9
f 16 0 21 -20 9 .6 2.5
f 17 0 16 -20 8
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
