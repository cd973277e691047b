<CsoundSynthesizer>
<CsInstruments>
; Each method of clip, a knee out of range and an unknown method.
sr = 8000
ksmps = 10
nchnls = 2
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aRamp = aCount / (p3 * sr)
  a1 clip aIn * 4 * aRamp, p4, 0.8
  a2 clip aIn * 4 * aRamp, p4, 0.6, p5
  out a1, a2
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0 0.2
i 1 0.05 0.04 1 0
i 1 0.1 0.04 2 0
i 1 0.15 0.04 0 -3
i 1 0.2 0.04 5 0.3
</CsScore>
</CsoundSynthesizer>
