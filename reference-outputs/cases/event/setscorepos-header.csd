; setscorepos in the header.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 2
0dbfs = 1

setscorepos .05

instr 1
  kNow times
  out oscili:a(.3, p4), a(kNow)
endin
</CsInstruments>
<CsScore>
i 1 0 .1 200
i 1 .06 .05 300
</CsScore>
</CsoundSynthesizer>
