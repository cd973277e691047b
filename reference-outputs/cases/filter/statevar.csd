<CsoundSynthesizer>
<CsInstruments>
; statevar with default and given oversampling, and a Q past its stability limit.
sr = 8000
ksmps = 10
nchnls = 4
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aRamp = aCount / (p3 * sr)
  kRamp init 0
  kRamp = kRamp + 0.97 / (p3 * kr)
  a1, a2, a3, a4 statevar aIn, 40 + p7 * aRamp, 0.7 + p6 * kRamp, p5, p4
  out a1, a2, a3, a4
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0 0 1 700
i 1 0.05 0.04 0 2.7 300 20
i 1 0.1 0.04 1 5 1 700
</CsScore>
</CsoundSynthesizer>
