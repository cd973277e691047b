; GEN05, 07, 17, 25 and 27: too short, too long, fractional and empty segments.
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
f 1 0 32 5 .01 8 1 24 .1
f 2 0 33 -5 -.5 10.7 -.1 0 -.9 22 -.2
f 3 0 32 5 1 50 .01
f 4 0 33 5 1 10 .1
f 5 0 33 7 0 8 1 0 -1 24 .5
f 6 0 33 -7 0 32 1 0 .3 0 .7
f 7 0 32 7 1 10.9 -1 5 .5 3
f 8 0 32 7 1
f 9 0 33 -17 0 .2 5 .4 20.9 -.3
f 10 0 16 17 0 1 4 2 40 3
f 11 0 33 25 0 .1 10 1 32 .3
f 12 0 32 -25 4 .1 10.5 .9 10.5 .2 30 .5
f 13 0 33 27 0 0 10 1 32 -.5
f 14 0 32 -27 4 .1 12 .9 12 -.4 30 .5
f 15 0 32 27 0 0 10.5 1 32 0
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
</CsScore>
</CsoundSynthesizer>
