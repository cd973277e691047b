<CsoundSynthesizer>
<CsInstruments>
; rnd, birnd, and rnd31 with each kind of power.
sr = 4000
ksmps = 8
nchnls = 4
0dbfs = 1

instr 1
  kRange line 1, p3, 0.5
  iSeeded rnd31 0.5, p4, 77
  iNext rnd31 0.5, p4
  k1 = rnd(kRange) * rnd(1)
  k2 = birnd(kRange) * birnd(1)
  k3 rnd31 kRange + iSeeded, p4, 5
  a4 rnd31 kRange + iNext, p4, 123456
  outch 1, upsamp(k1), 2, upsamp(k2), 3, upsamp(k3), 4, a4
endin
</CsInstruments>
<CsScore>
i1 0 0.03 0
i1 0.03 0.03 2.5
i1 0.06 0.03 -0.4
</CsScore>
</CsoundSynthesizer>
