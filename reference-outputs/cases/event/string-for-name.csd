; A named instrument takes the first string of an event for its name, and so for its p1.
<CsoundSynthesizer>
<CsInstruments>
sr = 1000
ksmps = 10
0dbfs = 1

instr Other
endin

instr Heard
  out a(p1 / 10)
endin

instr 9
  schedule 2, .05, .02, "text"
  schedule "Heard", .08, .02, "text"
  schedule 2.5, .11, .02, 7, "Other.25"
  scoreline_i {{i "Heard.5" .14 .02 "Other"}}
endin
</CsInstruments>
<CsScore>
i 9 0 .2
i 2 0 .02 "text"
i "Heard" .02 .02 "Other"
</CsScore>
</CsoundSynthesizer>
