; User-defined opcodes: their own ksmps, optional arguments, recursion and several outputs.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

opcode Smooth, a, ak
  setksmps 1
  ain, kamount xin
  aout init 0
  aout += (ain - aout) * kamount
  xout aout
endop

opcode Partials, a, ipo
  ifreq, inumber, iphase xin
  aout oscili .2 / inumber, ifreq * inumber, -1, iphase
  if inumber < 4 then
    aout += Partials(ifreq, inumber + 1)
  endif
  xout aout
endop

opcode Facts, ikS, jV
  igiven, kgiven xin
  xout igiven + ksmps, kgiven * timeinsts(), "done"
endop

; A loop with nothing to perform before it turns once per period.
opcode Turns, k, k
  klimit xin
  kturns init 0
  while kturns < klimit do
    kturns += 1
  od
  xout kturns
endop

instr 1
  iwhat, kwhat, Swhat Facts
  prints "%g %s\n", iwhat, Swhat
  aslow Partials p4, 3, .25, 2
  out Smooth(Partials(p4), line:k(.1, p3, .9)) + kwhat + aslow + Turns(9) / 90
endin
</CsInstruments>
<CsScore>
i 1 0 .04 110
i 1 .02 .04 170
i 1 .07 .03 90
</CsScore>
</CsoundSynthesizer>
