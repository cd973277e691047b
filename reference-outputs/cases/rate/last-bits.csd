; a() and random agree to the last bit, which is heard here as the remainder of a huge multiple.
<CsoundSynthesizer>
<CsInstruments>
sr = 1000
ksmps = 7
nchnls = 2
0dbfs = 1

instr 1
  out frac(a(rand:k(1)) * 2^45), frac(random:a(.1, .9) * 2^45)
endin
</CsInstruments>
<CsScore>
i 1 0 .1
</CsScore>
</CsoundSynthesizer>
