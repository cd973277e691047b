<CsoundSynthesizer>
<CsInstruments>
; limit, wrap and mirror at each rate, with bounds that cross.
sr = 8000
ksmps = 10
nchnls = 4
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  kRamp init 0
  kRamp = kRamp + 0.97 / (p3 * kr)
  kLow = kRamp - 0.6
  kIn = 9 * sin(kRamp * 20)
  a1 limit aIn * 3, kLow, 0.3
  a2 wrap aIn * 9, kLow, 0.3
  a3 mirror aIn * 9, kLow, 0.3
  kSum = limit:k(kIn, kLow, 0.3) + wrap:k(kIn, kLow, 0.3) + mirror:k(kIn, kLow, 0.3)
  a4 = kSum + limit:i(p4, -0.2, 0.3) + wrap:i(p4, -0.2, 0.3) + mirror:i(p4, -0.2, 0.3)
  out a1, a2, a3, a4
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 -2.31
i 1 0.05 0.04 0.13
i 1 0.1 0.04 7.77
</CsScore>
</CsoundSynthesizer>
