<CsoundSynthesizer>
<CsInstruments>
; balance raises a dying signal until its square underflows.
sr = 8000
ksmps = 10
nchnls = 1
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aClick = aIn * floor(1 / aCount)
  aDying tone aClick, 2000
  a1 balance aDying, aIn * 0.1, 2000
  out a1
endin
</CsInstruments>
<CsScore>
i 1 0 0.06 0
</CsScore>
</CsoundSynthesizer>
