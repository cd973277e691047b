; getseed, before and after seed, and as noise draws from the generator.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 2
0dbfs = 1

instr 1
  if p4 > 0 then
    seed p4
  endif
  iSeed getseed
  kSeed getseed
  print iSeed, i(kSeed)
  out noise(.3, 0), a(kSeed % 1000 / 1000)
endin
</CsInstruments>
<CsScore>
i 1 0 .02 0
i 1 .02 .02 12345
</CsScore>
</CsoundSynthesizer>
