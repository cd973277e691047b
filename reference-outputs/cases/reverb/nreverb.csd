<CsoundSynthesizer>
<CsInstruments>
; The standard layout and one from tables, with arguments that leave their ranges.
sr = 4000
ksmps = 10
nchnls = 3
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  kRamp init 0
  kRamp = kRamp + 0.97 / (p3 * kr)
  a1 nreverb aIn, 0.8, p4
  kDamping init 0.1
  kDamping = 1.3 * kRamp
  a2 reverb2 aIn, 1 - 1.2 * kRamp, kDamping
  a3 nreverb aIn, 0.5, p4, 0, 3, 1, 2, 2
  out a1, a2, a3
endin
</CsInstruments>
<CsScore>
f 1 0 8 -2 0.011 -37 0.0001 0.8 0.7 0.01
f 2 0 4 -2 -5 0.0042 0.1 0.07
i 1 0 0.22 0.3
i 1 0.23 0.22 0.7
</CsScore>
</CsoundSynthesizer>
