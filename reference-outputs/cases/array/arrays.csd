; Arrays of each rate: filling, indexing, arithmetic, copying and two dimensions.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 2
0dbfs = 1

giSteps[] fillarray 1, 1.25, 1.5, 2

opcode Reversed, k[], k[]
  kIn[] xin
  kOut[] init lenarray(kIn)
  kAt = 0
  while kAt < lenarray:k(kIn) do
    kOut[kAt] = kIn[lenarray:k(kIn) - 1 - kAt]
    kAt += 1
  od
  xout kOut
endop

instr 1
  kLevels[] fillarray .1, .2, .3
  kGrid[][] init 2, 3
  aPair[] init 2
  SNames[] fillarray "low", "high"
  iScaled[] = giSteps * 100 + giSteps
  kStep = timeinstk() % 3
  kLevels[kStep] = kLevels[kStep] * .9
  kGrid[1][kStep] = kStep / 4
  kBack[] Reversed kLevels
  kSum[] = kBack + kLevels * 2
  aPair[0] oscili kSum[0], iScaled[p4]
  aPair[1] = aPair[0] * kGrid[1][2] + giSteps[kStep] / 9
  aTap = aPair[1]
  aTap[3] = aTap[0] * -1
  aPair[1] = aTap
  out aPair
  prints "%s %d %d %g\n", SNames[p4], lenarray(kGrid, 2), lenarray(aPair), i(kLevels, 1)
endin
</CsInstruments>
<CsScore>
i 1 0 .04 0
i 1 .05 .04 1
</CsScore>
</CsoundSynthesizer>
