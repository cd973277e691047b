<CsoundSynthesizer>
<CsOptions>
--sample-accurate
</CsOptions>
<CsInstruments>
; cross2 at several sizes and overlaps, with a moving bias and with none.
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
  aModel = 0.5 * sin(aCount * 0.9) + 0.3 * sin(aCount * 2.9) + 0.2 * aIn - 0.1
  a1 cross2 aIn, aModel, 64, p4, 1, 0.2 + kRamp
  a2 cross2 aIn, aModel, 16, 1, 2, 0.5
  a3 cross2 aIn, aModel, 32, 4, 1, 0
  out a1 / 4, a2 / 4, a3 / 4
endin
</CsInstruments>
<CsScore>
f 1 0 256 20 2
f 2 0 -25 7 0.2 12 1 13 0
i 1 0 0.03 4
i 1 0.03541 0.03266 5
</CsScore>
</CsoundSynthesizer>
