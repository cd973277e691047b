<CsoundSynthesizer>
<CsInstruments>
; vdelay and vdelay3 with delays that wrap, then with a line of under four samples.
sr = 8000
ksmps = 10
nchnls = 4
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aRamp = aCount / (p3 * sr)
  kRamp init 0
  kRamp = kRamp + 0.97 / (p3 * kr)
  a1 vdelay aIn, 25 * aRamp - 3, p5, p4
  a2 vdelay aIn, 25.1 * kRamp, p5, p4
  a3 vdelay3 aIn, 25 * aRamp - 3, p5, p4
  a4 vdelay3 aIn, 25.1 * kRamp, p5, p4
  out a1, a2, a3, a4
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0 10
i 1 0.05 0.04 0 7.3
i 1 0.1 0.04 1 7.3
i 1 0.15 0.04 0 0.4
</CsScore>
</CsoundSynthesizer>
