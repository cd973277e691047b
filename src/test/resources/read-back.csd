<CsoundSynthesizer>
<CsInstruments>
; Plays what it has written, also after it has written it anew.
sr = 4000
ksmps = 20
0dbfs = 1
giSaw ftgen 1, 0, 16, -7, -1, 16, 1
giOther ftgen 2, 0, 16, -2, 0
giThird ftgen 3, 0, 16, -2, 0

instr 1
  fout "take.wav", 16, oscili:a(0.25, p4, 1)
  fprints "numbers.txt", "%f 1 2\n", p4 / 1000
  ftsave "binary", 0, 1
  ftsave "text", 1, 1
endin

instr 2
  ftload "binary", 0, 2
  ftload "text", 1, 3
  iNumbers ftgen 0, 0, -2, -23, "numbers.txt"
  out diskin2:a("take.wav") + oscili(0.25, 170, 2) + oscili(table:i(0, iNumbers), 190, 3)
endin
</CsInstruments>
<CsScore>
i 1 0 0.05 100
i 2 0.05 0.05
i 1 0.1 0.03 250
i 2 0.15 0.05
</CsScore>
</CsoundSynthesizer>
