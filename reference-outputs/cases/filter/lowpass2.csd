<CsoundSynthesizer>
<CsInstruments>
; lowpass2 at each mix of rates that Csound takes.
sr = 8000
ksmps = 10
nchnls = 3
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aRamp = aCount / (p3 * sr)
  kRamp init 0
  kRamp = kRamp + 0.97 / (p3 * kr)
  a1 lowpass2 aIn, 300 + 2000 * kRamp, 2, p4
  a2 lowpass2 aIn, 300 + 2000 * aRamp, 1 + 2 * aRamp, p4
  a3 lowpass2 aIn, 900, 1 + 2 * aRamp, p4
  out a1, a2, a3
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0 0
i 1 0.05 0.04 0 1
i 1 0.1 0.04 1 1
</CsScore>
</CsoundSynthesizer>
