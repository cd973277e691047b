; fillarray of a file that has a < straight after a number, and no line end after its last.
<CsoundSynthesizer>
<CsInstruments>
sr = 1000
ksmps = 10
0dbfs = 1

instr 1
  iList[] fillarray "unended.dat"
  printarray iList
  iGrid[][] init 2, 4
  iGrid fillarray "unended.dat"
  printarray iGrid
  out a(k(sumarray(iList) / 100))
endin
</CsInstruments>
<CsScore>
i 1 0 0.02
</CsScore>
</CsoundSynthesizer>
