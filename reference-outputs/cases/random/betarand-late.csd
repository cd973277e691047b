; betarand draws for the whole of the block in which its note starts.
<CsoundSynthesizer>
<CsOptions>
--sample-accurate
</CsOptions>
<CsInstruments>
sr = 1000
ksmps = 10
0dbfs = 1

instr 1
  out betarand:a(1, .6, .7)
endin
</CsInstruments>
<CsScore>
i 1 .003 .025
</CsScore>
</CsoundSynthesizer>
