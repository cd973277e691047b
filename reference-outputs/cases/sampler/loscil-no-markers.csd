; An AIFF whose loop names markers that it lacks, and steps that are longer than the loop.
<CsoundSynthesizer>
<CsInstruments>
sr = 8000
ksmps = 16
nchnls = 3
0dbfs = 1

instr 1
  out loscil:a(.5, p4, 1), loscil3:a(.5, p4, 1), loscil:a(.5, p4, 1, 100, 2, 3, 5)
endin
</CsInstruments>
<CsScore>
f 1 0 0 1 "nomarks.aif" 0 0 0
i 1 0 .006 200
i 1 + . 300
i 1 + . 700
</CsScore>
</CsoundSynthesizer>
