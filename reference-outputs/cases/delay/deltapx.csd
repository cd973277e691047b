<CsoundSynthesizer>
<CsOptions>
--sample-accurate
</CsOptions>
<CsInstruments>
; deltapx and deltapxw, cubic and with a sinc, on and between samples, and by index.
sr = 8000
ksmps = 10
nchnls = 5
0dbfs = 1

instr 1
  aOne = 1
  aCount integ aOne
  aIn = 0.4 * sin(aCount * aCount * 0.003 + 1)
  aRamp = aCount / (p3 * sr)
  kRamp init 0
  kRamp = kRamp + 0.9 / (p3 * kr)
  aTime = 0.003 + 0.002 * aRamp
  aWhole = 0.002
  aEnd delayr 0.008, p4
  aOther delayr 0.005
  a1 deltapx aTime, 4, 1
  a2 deltapx aTime * 3, 5.6, -1
  a3 deltapx aWhole, 16
  deltapxw aIn * 0.5, aTime, 1, 1
  deltapxw aIn * 0.3, aTime * 0.7, 8
  deltapxw aIn * 0.2, aWhole, 8
  delayw aIn
  delayw aIn * 0.1
  out a1, a2, a3, aEnd, aOther
endin
</CsInstruments>
<CsScore>
i 1 0 0.0125 0
i 1 0.01541 0.01266 0
i 1 0.03 0.0125 1
</CsScore>
</CsoundSynthesizer>
