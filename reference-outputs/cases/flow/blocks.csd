; Conditions and loops at both rates, and a note that changes its own length.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

#define LEVEL(x' y) #($x * $y.)#
#define HALF(x') #($x / 2)#
#ifdef LEVEL
giBase = $HALF($M_PI') / 5
#else
giBase = 0
#end

instr 1
  p3 *= 2 ; a comment
  /* another,
     of two lines */
  if p4 == 1 then
    ifreq = 200 // and a third
  elseif p4 == 2 || p4 > 5 && p4 < 7 ithen
    ifreq = 300
  else
    ifreq = \
      400
  endif
  iturns = 0
  until iturns >= p4 do
    iturns += 2
  od
  kphase = timeinstk() % 5
  if kphase < 2 then
    aout oscili giBase, ifreq
  elseif !(kphase == 4) then
    aout = $LEVEL(iturns' .05)
  else
    aout /= 2
  endif
  while kphase > 0 do
    aout -= .01
    kphase -= 1
  od
  out p4 > 2 ? aout : -aout
endin
</CsInstruments>
<CsScore>
i 1 0 .015 1
i 1 .04 . 2
i 1 .08 . 3
</CsScore>
</CsoundSynthesizer>
