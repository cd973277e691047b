; Sustains of n and a half samples, which the order of subtraction rounds up or down.
<CsoundSynthesizer>
<CsInstruments>
sr = 100
ksmps = 1
nchnls = 1
0dbfs = 1

instr 1
  out adsr:a(p4, p5, .5, p6, p7)
endin
</CsInstruments>
<CsScore>
i 1 0 2 0.06 0.08 0.085 0.26
i 1 2 2 0.13 0.22 0.195 0.16
i 1 4 2 0.05 0.4 0.135 0.3
i 1 6 2 0.28 0.35 0.265 0.37
i 1 8 2 0.31 0.35 0.205 0.05
i 1 10 2 0.04 0.26 0.325 0.23
i 1 12 2 0.27 0.3 0.365 0.13
i 1 14 2 0.38 0.14 0.185 0.17
</CsScore>
</CsoundSynthesizer>
