<CsoundSynthesizer>
<CsInstruments>
; reverb with a changing time, a kept tail, and a time of 0 in a reused instance.
sr = 4000
ksmps = 10
nchnls = 1
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  kRamp init 0
  kRamp = kRamp + 0.97 / (p3 * kr)
  a1 reverb aIn, p5 * (1 + kRamp), p4
  out a1
endin
</CsInstruments>
<CsScore>
i 1 0 0.15 0 0.5
i 1 0.16 0.15 1 1
i 1 0.32 0.15 0 0
</CsScore>
</CsoundSynthesizer>
