<CsoundSynthesizer>
<CsInstruments>
; moogladder at each mix of rates, with negative and square-wave resonances.
sr = 8000
ksmps = 10
nchnls = 5
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aRamp = aCount / (p3 * sr)
  kRamp init 0
  kRamp = kRamp + 0.97 / (p3 * kr)
  a1 moogladder aIn * 3, 800 + 2000 * kRamp, kRamp - 0.3, p4
  a2 moogladder aIn * 3, 800 + 2000 * aRamp, aRamp - 0.3, p4
  a3 moogladder aIn * 3, 800 + 2000 * aRamp, kRamp - 0.3, p4
  a4 moogladder aIn * 3, 2000, aRamp - 0.3, p4
  aFixed = 2000
  a5 moogladder aIn * 3, aFixed, 0.3 * floor(aIn * 3) + 0.6, p4
  out a1, a2, a3, a4, a5
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0 0
i 1 0.05 0.04 0 1
i 1 0.1 0.04 1 1
</CsScore>
</CsoundSynthesizer>
