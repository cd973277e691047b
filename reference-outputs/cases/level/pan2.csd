<CsoundSynthesizer>
<CsInstruments>
; Each law of pan2 at both rates, then a note that stays at -1.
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
  a1, a2 pan2 aIn, p5 < 0 ? p5 : kRamp, p4
  a3, a4 pan2 aIn, aRamp * 0.9, p4
  aRight = aIn
  a5, aRight pan2 aRight, 0.3, p4
  out a1, a2, a3, a4, a5
endin
</CsInstruments>
<CsScore>
i 1 0 0.02 0 0
i 1 0.03 0.02 1 0
i 1 0.06 0.02 2 0
i 1 0.09 0.02 3 0
i 1 0.12 0.02 0 -1
</CsScore>
</CsoundSynthesizer>
