<CsoundSynthesizer>
<CsInstruments>
; The Mersenne Twister from its default seed, at every rate.
sr = 4000
ksmps = 8
nchnls = 10
0dbfs = 1

instr 1
  iFlat unirand 1
  iLinear linrand 1
  iPeaked trirand 1
  iBell gauss 1
  iMean gauss 0.1, 0.1
  k1 unirand iFlat
  a2 unirand iFlat
  k3 linrand 0.5 + iLinear
  a4 linrand 0.5 + iLinear
  k5 trirand 1 + iPeaked
  a6 trirand 1 + iPeaked
  k7 gauss 1 + iBell
  a8 gauss 1 + iBell
  k9 gauss iMean, 0.3
  a10 gauss iMean, 0.3
  outch 1, upsamp(k1), 2, a2, 3, upsamp(k3), 4, a4
  outch 5, upsamp(k5), 6, a6, 7, upsamp(k7), 8, a8
  outch 9, upsamp(k9), 10, a10
endin
</CsInstruments>
<CsScore>
i1 0 0.04
i1 0.03 0.03
</CsScore>
</CsoundSynthesizer>
