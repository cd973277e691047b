; outch is late when it is the first to write in a period that its note starts within.
<CsoundSynthesizer>
<CsOptions>
--sample-accurate
</CsOptions>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 2
0dbfs = 1

instr 1
  outch 1, oscili:a(.3, 400) + .2, 2, oscili:a(.3, 300) + .2
endin
</CsInstruments>
<CsScore>
i 1 .0008 .011
i 1 .0053 .02
i 1 .0312 .0005
i 1 .0411 .01
</CsScore>
</CsoundSynthesizer>
