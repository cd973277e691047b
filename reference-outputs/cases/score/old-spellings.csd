<CsoundSynthesizer>
<CsInstruments>
; Run-together statements, comments, ties and a negative p1.
sr = 1000
ksmps = 5
0dbfs = 100
instr 1, 2, Named
  prints "%g at %.4f for %.4f: %.5f %.5f\n", p1, times:i(), p3, p4, p5
  out a(p4 + p5)
endin
instr 4
  prints "%s\n", strget(p4)
endin
</CsInstruments>
<CsScore>
c an old comment
f1 0 8 10 1
i1 0 .05 1. 2e-1
i1.1 .1 -1 3
i1.1 .15 -1 4   /* tied */
i-1.1 .25 0
i2	.05	.05	+3	-.5;tabs
f0 .35
e
i1 0 9 9
</CsScore>
</CsoundSynthesizer>
