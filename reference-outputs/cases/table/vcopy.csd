<CsoundSynthesizer>
<CsOptions>
-d
</CsOptions>
<CsInstruments>
; vcopy_i with offsets before, in and past both tables, and within one; then copy2ftab.
sr = 8000
ksmps = 10
nchnls = 1
0dbfs = 1

instr 1
  iTarget ftgen 2, 0, 8, -2, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8
  vcopy_i 2, p4, p5, p6, p7
  vcopy_i 3, 2, 9
  kValues[] fillarray 0.25, -0.25, 0.5
  copy2ftab kValues, 4
  iBefore table 0, 4
  aIndex phasor sr / 10
  aIndex = int(aIndex * 10 + 0.01)
  out table:a(aIndex, 3) + table:a(aIndex, 4) / 8 + iBefore / 16
endin
</CsInstruments>
<CsScore>
f 1 0 4 -2 -0.1 -0.2 -0.3 -0.4
f 3 0 16 -2 0
f 4 0 16 -2 0
i 1 0 0.00125 1 3 0 0
i 1 0.0025 0.00125 1 4 2 1
i 1 0.005 0.00125 1 4 -2 0
i 1 0.0075 0.00125 1 5 1 -2
i 1 0.01 0.00125 1 20 6 0
i 1 0.0125 0.00125 1 7 0 2
i 1 0.015 0.00125 2 6 2 0
i 1 0.0175 0.00125 2 6 0 2
i 1 0.02 0.00125 2 6 0 -2
i 1 0.0225 0.00125 1 -3 2 0
i 1 0.025 0.00125 1 3 12 0
i 1 0.0275 0.00125 1 3 0 9
</CsScore>
</CsoundSynthesizer>
