<CsoundSynthesizer>
<CsInstruments>
; Three open lines: taps find them by index, and each delayw takes the oldest.
sr = 8000
ksmps = 10
nchnls = 4
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aFirst, iFirst delayr 0.01
  aSecond, iSecond delayr 0.015
  aThird delayr 0.02
  a1 deltap 0.004
  a2 deltapi 0.0051, iFirst
  a3 deltap3 0.0062, 1
  delayw aIn
  a4 deltap 0.007, iSecond
  delayw aFirst * 0.9
  delayw aSecond * -0.8
  out a1, a2, a3, a4
endin
</CsInstruments>
<CsScore>
i 1 0 0.06 0
i 1 0.07 0.06 0
</CsScore>
</CsoundSynthesizer>
