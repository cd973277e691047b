; A place just under a power of two, for which vdelay takes its later sample from one further on.
<CsoundSynthesizer>
<CsInstruments>
sr = 1000
ksmps = 10
nchnls = 2
0dbfs = 1

instr 1
  aIn rand 1
  aTime = p4
  out vdelay(aIn, p4, 20), vdelay(aIn, aTime, 20)
endin
</CsInstruments>
<CsScore>
i 1 0 .03 1.0000000000000002
i 1 + . 3.0000000000000009
</CsScore>
</CsoundSynthesizer>
