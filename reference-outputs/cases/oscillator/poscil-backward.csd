; A step back to just below 0 rounds to the end of the table, and reads its guard point.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 100
nchnls = 4
0dbfs = 1

instr 1
  aFrequency = p4
  out poscil:a(1, p4, 1, .75), poscil3:a(1, p4, 1, .75), poscil:a(1, aFrequency, 1, .75), \
    a(poscil:k(1, p4 / 100, 1, .75))
endin
</CsInstruments>
<CsScore>
f 1 0 13 7 1 13 -1
i 1 0 .05 -250
i 1 + . -1000
i 1 + . -200
</CsScore>
</CsoundSynthesizer>
