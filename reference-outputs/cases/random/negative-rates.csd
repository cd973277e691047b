<CsoundSynthesizer>
<CsInstruments>
; A negative frequency wraps a 32-bit phase, but not the wider one of randh.
sr = 4000
ksmps = 8
nchnls = 4
0dbfs = 1

instr 1
  k1 jitter 0.1, -200, 100
  k2 randomh 0, 1, -400, 3
  a3 randomi 0, 0.1, -900, 3
  a4 randh 1, -900
  outch 1, upsamp(k1), 2, upsamp(k2), 3, a3, 4, a4
endin
</CsInstruments>
<CsScore>
i1 0 0.12
</CsScore>
</CsoundSynthesizer>
