; GEN "padsynth" with each shape of band.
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
f 1 0 256 "padsynth" 220 200 1 1 1 1 1 .5 .3
f 2 0 257 "padsynth" 300 300 .5 1.2 2 .4 1 .6
f 3 0 256 "padsynth" 100 900 0 1 3 2 1 0 .4
i 1 0 0.13 1
i 1 + 0.13 2
i 1 + 0.13 3
</CsScore>
</CsoundSynthesizer>
