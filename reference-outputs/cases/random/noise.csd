<CsoundSynthesizer>
<CsInstruments>
; A moving pole. The generator goes on from the random number in the score.
sr = 4000
ksmps = 8
nchnls = 2
0dbfs = 1

instr 1
  kPole line -0.5, p3, 0.9
  aLevel line 1, p3, 0.2
  a1 noise 0.5, kPole
  a2 noise aLevel, p4
  outch 1, a1, 2, a2
endin
</CsInstruments>
<CsScore>
i1 0 0.05 [~]
i1 0.05 0.03 0
</CsScore>
</CsoundSynthesizer>
