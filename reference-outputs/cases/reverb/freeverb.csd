<CsoundSynthesizer>
<CsInstruments>
; freeverb at its own rate and at a given one, with a kept tail.
sr = 4000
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
  a1, a2 freeverb aIn * 9, aIn * aRamp * 9, 0.9 * kRamp, 0.2 + 0.6 * kRamp, p5, p4
  out a1, a2
endin
</CsInstruments>
<CsScore>
i 1 0 0.34 0 4000
i 1 0.35 0.34 1 4000
i 1 0.7 0.34 0 -1
</CsScore>
</CsoundSynthesizer>
