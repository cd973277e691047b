; vbap where two pairs of a ring are equally good: speakers in one place, and a source opposite them all.
<CsoundSynthesizer>
<CsInstruments>
sr = 1000
ksmps = 4
nchnls = 2
0dbfs = 1

vbaplsinit 2.01, 8, 0, 45, -90, 135, 180, 225, 270, 315
vbaplsinit 2.02, 8, 0, 135, 90, 135, 180, 225, 270, 315
vbaplsinit 2.03, 4, 0, 45, 90, 135

instr 1
  kTurn = (timeinstk() - 1) * 22.5
  a1, a2, a3, a4 vbap a(0.5), kTurn, 0, 0, p4
  ab1, ab2, ab3, ab4, ab5, ab6, ab7, ab8 vbap a(0.5), kTurn, 0, 0, p4
  out a1 - a2 + a3 / 2 + a4 / 3, ab1 - ab3 + ab4 / 2 + ab7 / 3
endin
</CsInstruments>
<CsScore>
i 1 0 0.064 1
i 1 + . 2
i 1 + . 3
</CsScore>
</CsoundSynthesizer>
