<CsoundSynthesizer>
<CsOptions>
--sample-accurate
</CsOptions>
<CsInstruments>
; combinv with a moving time, a loop in samples, a kept loop, and in place.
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
  kRamp = kRamp + 0.9 / (p3 * kr)
  a1 combinv aIn, 0.01 + 0.1 * kRamp, 0.003, p4
  a2 combinv aIn, 200, 7, p4, 1
  aIn combinv aIn, 0.05, 0.0005
  out a1, a2, aIn
endin
</CsInstruments>
<CsScore>
i 1 0 0.0125 0
i 1 0.01541 0.01266 0
i 1 0.03 0.0125 1
</CsScore>
</CsoundSynthesizer>
