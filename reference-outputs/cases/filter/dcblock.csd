<CsoundSynthesizer>
<CsInstruments>
; dcblock and dcblock2, whose reused instance keeps its longest window.
sr = 8000
ksmps = 10
nchnls = 2
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  a1 dcblock aIn + 0.3, p6
  a2 dcblock2 aIn + 0.3, p5, p4
  out a1, a2
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0 2 0.9
i 1 0.05 0.04 0 16 0
i 1 0.1 0.04 1 16 -0.5
i 1 0.15 0.04 0 0 1.5
i 1 0.2 0.04 0 100 0.999
</CsScore>
</CsoundSynthesizer>
