<CsoundSynthesizer>
<CsInstruments>
; What "notchwork knobs" plays when it has no take: a string machine, whose many partials show the notches.
sr = 44100
ksmps = 32
nchnls = 1
0dbfs = 1

instr 1
  iHertz = cpsmidinn(p4)
  aSaws = vco2(1, iHertz * 0.997) + vco2(1, iHertz * 1.003, 0, 0.5, 0.3)
  out tone(aSaws, 5000) * linen:a(0.055, 0.03, p3, 0.12)
endin
</CsInstruments>
<CsScore>
#define CHORD(AT'A'B'C'D'E) #
i 1 $AT 2 $A
i 1 $AT 2 $B
i 1 $AT 2 $C
i 1 $AT 2 $D
i 1 $AT 2 $E
#
$CHORD(0'33'52'60'67'71)
$CHORD(2'29'53'57'64'67)
$CHORD(4'38'53'60'64'69)
$CHORD(6'40'50'59'62'67)
</CsScore>
</CsoundSynthesizer>
