<CsoundSynthesizer>
<CsInstruments>
; An a-rate tap a few samples longer than its line drops out for a moment.
sr = 8000
ksmps = 10
nchnls = 2
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aEnd delayr 0.005
  aTime = 42.5 / sr
  a1 deltapi aTime
  a2 deltap3 aTime
  delayw aIn
  out a1, a2
endin
</CsInstruments>
<CsScore>
i 1 0 0.04 0
</CsScore>
</CsoundSynthesizer>
