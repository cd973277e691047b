<CsoundSynthesizer>
<CsOptions>
--sample-accurate
</CsOptions>
<CsInstruments>
; fout and ftaudio in each format. Notes share a file, rewrite one, and outlast the score.
sr = 4000
ksmps = 20
nchnls = 1
0dbfs = 100
giWave ftgen 1, 0, -6, -2, 0.1, 1.5, -1.5, 1, -1, 0.33
giSound ftgen 2, 0, 0, -1, "../sound-io/two-tones.wav", 0, 0, 0
giQuiet ftgen 3, 0, 16, -10, 0.9

instr 1 ; every format
  aSine poscil 90, 310
  fout sprintf("format%d.out", p4), p4, aSine * (p4 % 10 == 2 || p4 % 10 == 3 ? 1 : 1.3), aSine / 3
  iDone ftaudio (p4 % 10 == 2 || p4 % 10 == 3 ? 3 : 1), sprintf("table%d.out", p4), p4
  out aSine * iDone / 40
endin

instr 2
  aSine poscil 20, p5
  Sname = p4
  fout Sname, 16, aSine
  out aSine
endin

instr 3
  aPair[] init 2
  aPair[0] poscil 10, 200
  aPair[1] poscil 20, 300
  fout "array.wav", 18, aPair
  out aPair[0]
endin

instr 4
  kDone ftaudio (timeinstk() == 3 ? 1 : 0), 2, "stretch.wav", 16, 0, 4, 30
  iDone ftaudio 2, "whole.wav", -1
  iDone ftaudio 1, "part.aif", 24, 2, 5
  out upsamp(kDone)
endin

instr 5 ; a reinit starts another file
  setksmps 10
  if timeinstk() == 80 then
    reinit again
  endif
again:
  fout sprintf("take%d.wav", times:i() * 10), 14, poscil:a(50, 100)
  rireturn
endin

instr 6
  ficlose "kept-open.wav"
endin
</CsInstruments>
<CsScore>
i 1 0 0.02 -1
i 1 0 0.02 0
i 1 0 0.02 1
i 1 0 0.02 2
i 1 0 0.02 3
i 1 0 0.02 4
i 1 0 0.02 5
i 1 0 0.02 6
i 1 0 0.02 7
i 1 0 0.02 8
i 1 0 0.02 9
i 1 0 0.02 10
i 1 0 0.02 12
i 1 0 0.02 13
i 1 0 0.02 14
i 1 0 0.02 15
i 1 0 0.02 16
i 1 0 0.02 17
i 1 0 0.02 18
i 1 0 0.02 19
i 1 0 0.02 20
i 1 0 0.02 21
i 1 0 0.02 22
i 1 0 0.02 23
i 1 0 0.02 24
i 1 0 0.02 25
i 1 0 0.02 26
i 1 0 0.02 27
i 1 0 0.02 28
i 1 0 0.02 29
i 1 0 0.02 30
i 1 0 0.02 31
i 1 0 0.02 32
i 1 0 0.02 33
i 1 0 0.02 34
i 1 0 0.02 35
i 1 0 0.02 36
i 1 0 0.02 37
i 1 0 0.02 38
i 1 0 0.02 39
i 1 0 0.02 51
i 2 0 0.3 "shared.wav" 100
i 2 0.1013 0.3 "shared.wav" 150
i 2 0 0.05 "twice.wav" 200
i 2 0.1 0.02 "twice.wav" 250
i 2 0 0.05 "kept-open.wav" 300
i 6 0.01 0
i 2 0.1 0.02 "kept-open.wav" 350
i 2.1 0.2 -1 "held.wav" 400
i 3 0 0.15
i 4 0 0.05
i 5 0 0.4
</CsScore>
</CsoundSynthesizer>
