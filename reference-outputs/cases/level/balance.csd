<CsoundSynthesizer>
<CsInstruments>
; rms, gain and balance, starting from silence.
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
  aLate delay aIn, 0.005
  kLevel rms aLate, p5, p4
  a1 = kLevel
  a2 gain aIn + 0.2, 0.2 * kRamp, p5, p4
  a3 balance aLate * 5, aIn * aRamp, p5, p4
  a4 balance aIn, aIn * aRamp
  out a1, a2, a3, a4
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0 10
i 1 0.05 0.04 0 200
i 1 0.1 0.04 1 50
</CsScore>
</CsoundSynthesizer>
