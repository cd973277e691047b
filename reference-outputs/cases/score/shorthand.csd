<CsoundSynthesizer>
<CsInstruments>
; Carry, relative starts, references and ramps.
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
i 1 0 0.05 1 np4
i . + . < pp4
i . ^+0.07 . < .
i 1 0.3 . 9 !
i 2 0 0.1 1 5
i 2 + . ( ~
i 2 + . < ~
i 2 0.4 . 16 6
i "Named" 0.1 0.1 [2 ^ 3 - 1 / 4] [7 % 4]
i 4 0 0.01 "two words"
</CsScore>
</CsoundSynthesizer>
