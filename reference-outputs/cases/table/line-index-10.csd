; The last bit of an a-rate line decides which point is read.
<CsoundSynthesizer>
<CsInstruments>
sr = 4410
ksmps = 10
nchnls = 2
0dbfs = 1

instr 1
  aindex line 0, p4 / sr, p4
  aslow line p4, p4 / sr * 10, 0
  outc table:a(aindex, 1), table:a(aslow, 1)
endin
</CsInstruments>
<CsScore>
f 1 0 256 10 0 0 0 0 0 0 0 0 0 0 0 0 1
i 1 0 .04 255
i 1 + . 197
</CsScore>
</CsoundSynthesizer>
