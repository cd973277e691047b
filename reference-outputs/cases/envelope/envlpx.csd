<CsoundSynthesizer>
<CsInstruments>
; Steady states that fall, rise and bend, and no rise at all.
sr = 4000
ksmps = 8
nchnls = 3
0dbfs = 1

instr 1
  aRamp line 1, p3, 0.5
  k1 envlpx 0.8, p4, p3, 0.02, 1, p5, 0.05, p6
  a2 envlpx 0.8, p4, p3, 0.02, 1, p5, 0.05, p6
  a3 envlpx aRamp, p4, p3, 0.02, 1, p5, 0.05
  outch 1, upsamp(k1), 2, a2, 3, a3
endin
</CsInstruments>
<CsScore>
f1 0 17 7 0 5 0.7 11 1
i1 0 0.07 0.0211 0.5 0
i1 0.07 0.06 0.01 1.3 0.6
i1 0.13 0.05 0 -0.01 -0.8
</CsScore>
</CsoundSynthesizer>
