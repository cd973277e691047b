<CsoundSynthesizer>
<CsInstruments>
; Low-pass and high-pass; the k-rate cutoffs fall through 0.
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
  a1 butterlp aIn, 2000 - 2500 * kRamp, p4
  a2 butlp aIn, 200 + 3000 * aRamp, p4
  a3 butterhp aIn, 2000 - 2500 * kRamp, p4
  a4 buthp aIn, 200 + 3000 * aRamp, p4
  out a1, a2, a3, a4
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0 0
i 1 0.05 0.04 0 1
i 1 0.1 0.04 1 1
</CsScore>
</CsoundSynthesizer>
