<CsoundSynthesizer>
<CsInstruments>
; Even and odd lists, running backwards, and a retrigger.
sr = 4000
ksmps = 8
nchnls = 3
0dbfs = 1

instr 1
  kTime line 1, p3, 3
  kRestart = (kTime > 2 && kTime < 2.1 ? 1 : 0)
  k1 loopseg p4, kRestart, p5, 0, 1, 1, kTime, -0.5, 2
  k2 loopseg p4, 0, p5, 0.2, 1, 1, 0, -1, 2, 0.5
  k3 lpshold p4, kRestart, p5, 0.1, 1, 1, kTime, -0.5, 2
  outch 1, upsamp(k1), 2, upsamp(k2), 3, upsamp(k3)
endin
</CsInstruments>
<CsScore>
i1 0 0.1 23 0
i1 0.1 0.08 -31 0.4
i1 0.18 0.08 -50 0
</CsScore>
</CsoundSynthesizer>
