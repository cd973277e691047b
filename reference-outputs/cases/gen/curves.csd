; GEN06, 08 and 16.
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
f 1 0 33 6 0 8 .5 8 1 8 0 8 -1
f 2 0 32 -6 .2 5.5 .5 7.5 .8 6 .1
f 3 0 16 6 0 12 1 12 2
f 4 0 33 8 0 8 1 8 -1 16 0
f 5 0 32 -8 .1 5.5 .8 .4 .7 10.3 -.4 6 .2
f 6 0 16 8 0 12 1 12 2 12 0
f 7 0 33 8 0 32 1
f 8 0 33 16 0 16 3 1 16 -3 0
f 9 0 32 -16 .9 10.5 0 .1 40 2 .8
f 10 0 20 16 0 20 -2 1
f 11 0 -16 -16 .5 16 1 1
f 12 0 32 16 1 8 2 0 8 2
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
