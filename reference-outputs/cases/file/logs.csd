<CsoundSynthesizer>
<CsInstruments>
; Text and binary logs, by name and by handle, and tables for ftload.
sr = 4000
ksmps = 20
nchnls = 1
0dbfs = 1
giScore fiopen "score.out", 0
giBinary fiopen "numbers.out", 2
giSine ftgen 1, 0, 8, 10, 1, 0.5
giOdd ftgen 2, 0, -5, -2, 0.1, 0.2, 1.5, -1.5, 1
giRamp ftgen 3, 0, 9, -7, 0, 8, 1
giSound ftgen 4, 0, 0, -1, "../sound-io/two-tones.wav", 0, 0, 0
giPart ftgen 5, 0, 64, -1, "../sound-io/two-tones.wav", 0, 0, 1

instr 1
  fouti giScore, 0, p4, 440.5, -1 / 3
  fouti giBinary, 1, 0, p2, p4
  fprints "log.out", "%d %5.2f %s|%n^^~~%! %ld %c %x %e\\t%g\n", 2.5, p2, "text", 8, 65, 255, 1e-7, 0.1
  fprints giScore, "; by handle %i\n", p4
  kLine line 0, p3, 1
  fprintks "periods.out", "%f %d\n", kLine, p4
  out upsamp(kLine * (giScore + giBinary) / 4)
endin

instr 2
  ficlose giScore
  ficlose "log.out"
  iAgain fiopen "again.out", 0
  fprintks iAgain, "handle %d\n", iAgain
  iRead fiopen "lines.in", 1
  ficlose iRead
  ftsave "tables.out", 1, 1, 2, 3, 4, 5
  ftsave "binary-tables.out", 0, 1, 2, 3
  out upsamp(iAgain + iRead / 8)
endin
</CsInstruments>
<CsScore>
i 1 0 0.02 0
i 1 0.01 0.02 1
i 1 0.04 0.01 2
i 1 0.05 0.01 2
i 1 0.06 0.01 3
i 1.5 0.07 -1 2
i 2 0.08 0.01
</CsScore>
</CsoundSynthesizer>
