<CsoundSynthesizer>
<CsInstruments>
; Each kind of tap in a feedback loop, with delays from below 0 to past the line.
sr = 8000
ksmps = 10
nchnls = 6
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aRamp = aCount / (p3 * sr)
  kRamp init 0
  kRamp = kRamp + 0.97 / (p3 * kr)
  a1 delayr p5, p4
  a2 deltap 0.03 * kRamp - 0.002
  a3 deltapi 0.0301 * kRamp - 0.002
  a4 deltap3 0.0301 * kRamp
  a5 deltapi 0.0099 * aRamp
  a6 deltap3 0.0099 * aRamp
  delayw aIn + 0.4 * a1
  out a1, a2, a3, a4, a5, a6
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0 0.01
i 1 0.05 0.04 0 0.013
i 1 0.1 0.04 1 0.02
</CsScore>
</CsoundSynthesizer>
