; An f statement with no time that opens a section waits as many seconds as the tempo says.
<CsoundSynthesizer>
<CsInstruments>
sr = 100
ksmps = 10
0dbfs = 1

instr 1
  out a(.5)
endin

schedule 1, 0, .3
</CsInstruments>
<CsScore>
t 0 2
f0
i 1 0 .01
</CsScore>
</CsoundSynthesizer>
