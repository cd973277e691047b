sr = 22050
kr = 22050
nchnls = 1
zakinit 2, 2
#define VOICE(OUT'RATIO) #
k$OUT line 1, p3, 0.5
a$OUT oscil 4000 * k$OUT, cpspch(p5) * $RATIO, 1
#

instr 1
        $VOICE(Low'1)
        $VOICE(High'2.01)
again:  timout 0, 0.04, steady
        reinit again
steady: kDip expon 1, 0.04, 0.3
        rireturn
        aMix = (aLow + aHigh) * kDip * p4
        if p4 < 0.75 goto plain
        aMix phaser2 aMix, 700, 1.5, 3, \
                     1, 0.8, 0.4
plain:  zawm aMix * 0.9, 1
        tablew kDip * 0.5, 3, 2
endin

instr 2
        aIn zar 1
        kGain table 3, 2
        aComb comb aIn, 0.2,
                   0.007
        out aIn * kGain + aComb * 0.3
        zacl 0, 2
endin
