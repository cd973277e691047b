<CsoundSynthesizer>
<CsInstruments>
; delay and delay1, also in place, and multitap with a tap at 0.
sr = 8000
ksmps = 10
nchnls = 4
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  a1 delay aIn, p5, p4
  a2 delay1 aIn, p4
  a3 = aIn
  a3 delay1 a3
  a4 multitap aIn, 0.003, 0.5, p5, -0.4, 0, 0.3
  out a1, a2, a3, a4
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 1 0.01
i 1 0.05 0.04 0 0.00506
i 1 0.1 0.04 1 0.02
</CsScore>
</CsoundSynthesizer>
