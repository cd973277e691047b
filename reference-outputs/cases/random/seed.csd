<CsoundSynthesizer>
<CsInstruments>
; seed restarts three generators but not that of rnd. A negative seed stalls noise.
sr = 4000
ksmps = 8
nchnls = 4
0dbfs = 1

instr 1
  seed p4
  kOne = 1
  a1 unirand 1
  a2 random 0, 1
  a3 noise 1, 0
  k4 = rnd(kOne)
  outch 1, a1, 2, a2, 3, a3, 4, upsamp(k4)
endin
</CsInstruments>
<CsScore>
i1 0 0.02 7
i1 0.02 0.02 6.6
i1 0.04 0.02 2147483646
i1 0.06 0.02 -5
</CsScore>
</CsoundSynthesizer>
