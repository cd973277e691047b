; vco2: each mode, with moving width and phase. An odd mode carries on from the last note.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

instr 1
  kfreq expon p5, p3, p5 * 9
  kwidth line .1, p3, .8
  kphase line .3, p3, 1.9
  a1 vco2 p4 % 16 == 6 ? .03 : 1, kfreq, p4, kwidth, kphase, p6
  out a1
endin

instr 2
  out vco2:a(.5, 130) + vco2:a(.5, -210, 2, .3)
endin
</CsInstruments>
<CsScore>
i 1 0 .04 0 60 .5
i 1 + . 2 80 0.5
i 1 + . 3 80 0.5
i 1 + . 4 50 0.25
i 1 + . 6 70 0.5
i 1 + . 8 300 0.9
i 1 + . 10 0.3 0.5
i 1 + . 12 40 0.1
i 1 + . 16 90 0.5
i 1 + . 18 -90 0.5
i 1 + . 20 30 0.5
i 1 + . 0 1 0
i 2 .48 .04
</CsScore>
</CsoundSynthesizer>
