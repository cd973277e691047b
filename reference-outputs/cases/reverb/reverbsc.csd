<CsoundSynthesizer>
<CsInstruments>
; reverbsc with given rates and pitch modulations, and a kept tail.
sr = 5000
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
  a1, a2 reverbsc aIn, aIn * aRamp, 0.5 + 0.4 * kRamp, 500 + 1500 * kRamp, p5, p6, p4
  out a1, a2
endin
</CsInstruments>
<CsScore>
i 1 0 0.3 0 0 1
i 1 0.31 0.3 1 0 1
i 1 0.62 0.3 0 6000 8
</CsScore>
</CsoundSynthesizer>
