<CsoundSynthesizer>
<CsInstruments>
; These share one generator, so the order of their draws matters. Every start mode.
sr = 4000
ksmps = 8
nchnls = 6
0dbfs = 1

instr 1
  aRate line 100, p3, 900
  iHigh random 0.5, 1
  k1 random -0.5, iHigh
  a2 random -0.5, iHigh
  k3 randomh -0.5, iHigh, 170, p4, 0.3
  a4 randomh -0.5, iHigh, aRate, p4, 0.3
  k5 randomi -0.5, iHigh, 170, p4, 0.3
  a6 randomi -0.5, iHigh, aRate, p4, 0.3
  outch 1, upsamp(k1), 2, a2, 3, upsamp(k3), 4, a4
  outch 5, upsamp(k5), 6, a6
endin
</CsInstruments>
<CsScore>
i1 0 0.03 0
i1 0.03 0.03 1
i1 0.06 0.03 2
i1 0.08 0.03 3
</CsScore>
</CsoundSynthesizer>
