<CsoundSynthesizer>
<CsInstruments>
; flanger with its default line and with one that its delay outruns.
sr = 8000
ksmps = 10
nchnls = 2
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aRamp = aCount / (p3 * sr)
  kRamp init 0
  kRamp = kRamp + 0.97 / (p3 * kr)
  a1 flanger aIn, 0.005 * aRamp, 0.7 * kRamp
  a2 flanger aIn, 0.012 * aRamp - 0.001, -0.5, p4
  out a1, a2
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0.01
i 1 0.05 0.04 0.0052
</CsScore>
</CsoundSynthesizer>
