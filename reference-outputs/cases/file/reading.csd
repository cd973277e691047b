<CsoundSynthesizer>
<CsInstruments>
; tables.in is what Csound's ftsave makes of two tables, as text. Once loaded, oscili does not interpolate.
sr = 4000
ksmps = 20
nchnls = 1
0dbfs = 1
giOne ftgen 1, 0, 8, -2, 0
giTwo ftgen 2, 0, 64, -2, 0

instr 1
  ftload "tables.in", 1, 1, 2
  prints "%d %d %f\n", ftlen(1), ftlen(2), table:i(2, 2)
  out oscili(0.5, 130, 1) + poscil(0.2, 70, 2)
endin

instr 2
next:
  Sline, iNumber readfi "lines.in"
  prints "%d:%d ", iNumber, strlen(Sline)
  if iNumber > 0 igoto next
  Sall[] directory "shelf"
  Ssome[] directory "shelf", ".dat"
  prints "%d %s %s %d %s\n", lenarray(Sall), Sall[0], Sall[4], lenarray(Ssome), Ssome[0]
endin

instr 3 ; never played, since Csound 6.18.1 fails to open its file
  soundout a(0), "none.raw", 4
endin
</CsInstruments>
<CsScore>
i 1 0 0.05
i 2 0 0
</CsScore>
</CsoundSynthesizer>
