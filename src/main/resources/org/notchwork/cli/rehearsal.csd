<CsoundSynthesizer>
<CsOptions>
-d -m0
</CsOptions>
<CsInstruments>
; Uses most of the language, so that what a real piece loads is in the class-data archive.
sr = 44100
ksmps = 32
nchnls = 2
0dbfs = 1
#define LEVEL(share) #0.1 * $share#
giWave ftgen 0, 0, 1024, 10, 1, 0.5
gaSend init 0

opcode Soften, a, ak
  setksmps 1
  aIn, kGain xin
  xout aIn * kGain
endop

instr 1, Voice
  iSteps[] fillarray 1, 2
  kLevel madsr 0.01, 0.1, 0.5, 0.1
  aTone oscili $LEVEL(1) * kLevel, cpspch(p4) * iSteps[1], giWave
  aSaw vco2 0.1, 110
  if p4 > 8 && kLevel > 0 then
    aTone phaser1 aTone + aSaw, 500 + kLevel, 4, 0.5
  else
    aTone phaser2 aTone, 500, 1, 4, 1, 1, 0.5
  endif
  outs aTone, aTone
endin

instr 2
  prints "%d %f\n", p1, p2
  print p3
  kCount = 0
  while kCount < 2 do
    kCount += 1
  od
  chnset kCount, "count"
  gaSend += Soften(rand:a(0.1), kCount > 1 ? 0.5 : 0)
#ifdef SOUND
  aLeft, aRight diskin2 "$SOUND", 1
#end
  aEnd delayr 0.01
  delayw gaSend
  aLeft, aRight reverbsc gaSend, gaSend, 0.5, 8000
  outs aLeft, aRight
  clear gaSend
endin
</CsInstruments>
<CsScore>
t 0 120
f 1 0 1024 9 1 1 0
f 2 0 1024 7 0 1024 1
i 1 0 2 8.01
i . 0 . <
i . + . [7 + 0.09]
i "Voice" 0 1 8.00
s
{ 2 N
i 2 $N 1
}
e
</CsScore>
</CsoundSynthesizer>
