<CsoundSynthesizer>
<CsInstruments>
; freeverb keeps its tail at a nearby rate whose loops fill as much memory, and not at another.
sr = 4000
ksmps = 10
nchnls = 2
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aRamp = aCount / (p3 * sr)
  kRamp init 0
  kRamp = kRamp + 0.97 / (p3 * kr)
  a1, a2 freeverb aIn * 9, aIn * aRamp * 9, 0.9 * kRamp, 0.2 + 0.6 * kRamp, p5, p4
  out a1, a2
endin
</CsInstruments>
<CsScore>
i 1 0 0.1 0 4001
i 1 0.11 0.1 1 4000
i 1 0.22 0.1 1 4010
</CsScore>
</CsoundSynthesizer>
