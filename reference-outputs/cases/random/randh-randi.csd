<CsoundSynthesizer>
<CsInstruments>
; Both generators, with the seeds of the rand case and with a-rate inputs.
sr = 4000
ksmps = 8
nchnls = 6
0dbfs = 1

instr 1
  aLevel line 1, p3, 0.2
  aRate line 100, p3, 900
  k1 randh 0.7, 170, p4, p5, 0.2
  a2 randh 0.7, 170, p4, p5, 0.2
  k3 randi 0.7, 170, p4, p5, 0.2
  a4 randi 0.7, 170, p4, p5, 0.2
  a5 randh aLevel, aRate
  a6 randi aLevel, aRate
  outch 1, upsamp(k1), 2, a2, 3, upsamp(k3), 4, a4
  outch 5, a5, 6, a6
endin
</CsInstruments>
<CsScore>
i1 0 0.03 0.5 0
i1 0.03 0.02 -1 0
i1 0.05 0.03 0.123 1
i1 0.08 0.02 -1 1
i1 0.1 0.02 0 1
i1 0.12 0.02 1 0
i1 0.14 0.02 1 1
i1 0.16 0.02 0.7 0
i1 0.18 0.02 -1 1
</CsScore>
</CsoundSynthesizer>
