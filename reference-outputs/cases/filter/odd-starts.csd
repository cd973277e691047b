<CsoundSynthesizer>
<CsInstruments>
; Notes that start on values which Csound takes for unset, in a reused instance.
sr = 8000
ksmps = 10
nchnls = 2
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  kRising line 0, p3, 400
  a1 lowres aIn, kRising, kRising / 800
  a2 reson aIn, p4, 400, 1
  out a1, a2
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 900
i 1 0.05 0.04 -100
</CsScore>
</CsoundSynthesizer>
