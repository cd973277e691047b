; What each printing opcode prints, and when.
<CsoundSynthesizer>
<CsInstruments>
sr = 4000
ksmps = 8
nchnls = 1
0dbfs = 1

strset 7, "seventh"

instr 1
  iratio = p4 / 3
  kcount timeinstk
  print iratio, p4
  prints "%5.2f|%-6d|%e|%s|%%|%c%n", iratio, p4, iratio, "text", 65
  printf_i "%s has %d\n", 1, strget(7), p4
  printf "period %d of %.1f\n", int(kcount / 4), kcount, p4
  printk .01, kcount * .5
  printk .02, kcount, 4
  printk2 int(kcount / 6), 2
  printks "at %d\t%f\n", .012, kcount, kcount / 7
  puts sprintfk("step %02d", kcount / 5), 1 + int(kcount / 5)
  awave oscili .1, 200
  display awave, .01
  dispfft awave, .01, 32
  out awave
endin
</CsInstruments>
<CsScore>
i 1 0 .03 10
i 1 .04 .01 20
</CsScore>
</CsoundSynthesizer>
