<CsoundSynthesizer>
<CsInstruments>
; svfilter clears its state only when told to skip; the second call overwrites its input.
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
  a1, a2, a3 svfilter aIn, 300 + 700 * aRamp, kRamp < 0.3 ? 0 : 2 * kRamp, p5, p4
  aLow = aIn
  aLow, aHigh, aBand svfilter aLow, 300 + 700 * kRamp, 1 + aRamp
  aLow, a4, aBand svfilter aIn, 300 + 700 * kRamp, 1 + aRamp
  a4 = a4 + aHigh
  out a1, a2, a3, a4
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0 0
i 1 0.05 0.04 0 1
i 1 0.1 0.04 1 1
</CsScore>
</CsoundSynthesizer>
