<CsoundSynthesizer>
<CsInstruments>
; hilbert, and streson from below its lowest pitch to above the Nyquist frequency.
sr = 8000
ksmps = 10
nchnls = 3
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  kRamp init 0
  kRamp = kRamp + 0.97 / (p3 * kr)
  a1, a2 hilbert aIn
  a3 streson aIn, p4 * (1 + kRamp), 0.7 - 1.4 * kRamp
  out a1, a2, a3
endin
</CsInstruments>
<CsScore>
i 1 0 0.08 5
i 1 0.09 0.08 190
i 1 0.18 0.08 3000
</CsScore>
</CsoundSynthesizer>
