; GEN21: each distribution. A guard point that is not a copy takes a draw.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

seed 7

; Plays table p4 in half steps, so that its guard point is heard too.
instr 1
  prints "table %d has %d points\n", p4, ftlen(p4)
  aindex line 0, 1, sr / 2
  out tablei:a(aindex, p4)
endin
</CsInstruments>
<CsScore>
f 1 0 32 21 1
f 2 0 33 -21 1 .5
f 3 0 20 21 2
f 4 0 32 21 3
f 5 0 32 21 4
f 6 0 32 21 5
f 7 0 32 -21 6 .9
f 8 0 32 21 7
f 9 0 32 21 8
f 10 0 32 -21 9 1 .5 2
f 11 0 32 21 10 1 2
f 12 0 32 21 11 3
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
</CsScore>
</CsoundSynthesizer>
