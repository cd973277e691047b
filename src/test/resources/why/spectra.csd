<CsoundSynthesizer>
<CsInstruments>
sr = 16000
ksmps = 32
nchnls = 1
0dbfs = 1

opcode Stack, a, aii
  aIn, iHertz, iLeft xin
  aOut tone aIn, iHertz
  if iLeft > 1 then
    aOut Stack aOut, iHertz * 1.5, iLeft - 1
  endif
  xout aOut
endop

opcode Loop, a, a
  setksmps 1
  aIn xin
  aBack init 0
  aBack = aIn + aBack * 0.6
  xout aBack
endop

instr 1
  kGains[] init 2
  kGains[0] = 0.2
  kGains[1] = line:k(0.1, p3, 0.3)
  aBuzz buzz kGains[0] + kGains[1], 180, 12, -1
  fIn pvsanal aBuzz, 256, 64, 256, 1
  fUp pvscale fIn, 1.25
  aUp pvsynth fUp
  kLevel = (timeinsts() > 0.15 ? 0.7 : 0.4)
  out Loop(Stack(aUp, 900, 3)) * kLevel
endin

instr 2
  kAge timeinsts
  if kAge >= 0.12 then
    turnoff
  endif
  out foscili(0.1, 200, 1, 1.4, 2, -1)
endin
</CsInstruments>
<CsScore>
i 2 0 0.3
i 1 0.03 0.3
</CsScore>
</CsoundSynthesizer>
