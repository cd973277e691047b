<CsoundSynthesizer>
<CsInstruments>
; sum, product, ntrpol, scale and denorm.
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
  a1 sum aIn, aRamp, aIn * aRamp, -aRamp, aIn
  a2 = aRamp
  a2 product aIn, aRamp, a2
  a3 ntrpol aIn, aRamp, kRamp * 3, 1, p4
  kMix ntrpol 0.2, kRamp, kRamp
  iMix ntrpol 0.1, 0.5, 2, 1, p4
  a4 = kMix + iMix + scale(kRamp, 0.2, -0.3) + scale(kRamp, 0.1, 0.3, 5, -1)
  aTiny = 0
  aOther = 0
  denorm aTiny, aOther
  a5 = (aTiny - 0.5 * aOther) * 1e55
  out a1, a2, a3, a4, a5
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 3
i 1 0.05 0.04 -2
</CsScore>
</CsoundSynthesizer>
