<CsoundSynthesizer>
<CsOptions>
--sample-accurate
</CsOptions>
<CsInstruments>
sr = 16000
ksmps = 16
nchnls = 1
0dbfs = 1
seed 12
giScale[] fillarray 60, 63, 67
gkTone init 1500

instr Clock
  kStep init 0
  if metro(14) == 1 then
    event "i", "Pluck", 0.003, 0.06, giScale[kStep % 3]
    kStep += 1
  endif
  gkTone = gkTone * 1.001
  chnset 0.35, "level"
endin

instr Pluck
  iHertz = cpsmidinn(p4 + 12) + random:i(0, 4)
  iSum = 0
  iIndex = 0
  while iIndex < 3 do
    iSum += iIndex * 0.1
    iIndex += 1
  od
  aEnv madsr 0.004, 0.02, 0.6, 0.03
  aTone oscili aEnv * chnget:i("level"), iHertz, 1, iSum
  aTone butlp aTone, gkTone
  aDump delayr 0.05
  aTap deltapi 0.011
  delayw aTone + aTap * 0.5
  out aTone + aTap
endin

instr Noise
  aNoise rand 0.05
  kHold randh 300, 20
  out reson(aNoise, 2000 + kHold, 200, 1)
endin
</CsInstruments>
<CsScore>
f 1 0 512 10 1 0.5 0.25
i "Clock" 0.01 0.3
i "Noise" 0.0013 0.45
</CsScore>
</CsoundSynthesizer>
