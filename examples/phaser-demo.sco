; 82 seconds: six sweeps of phaser1 with ever more stages, then four falls of phaser2.

f 1 0 16384 9  0.5 -1 0     ; half a sine, upside down
f 2 0  8192 9  1    1 0.25  ; the wave that gbuzz reads

;   start length level stages rate feedback
i 1    0     5   7000     4   0.2   0.9
i 1    6     .      .     6
i 1   12     .      .     8
i 1   18     .      .    16
i 1   24     .      .    32
i 1   30     .      .    64

;   start length level stages feedback spacing amount
i 2   37    10   7000     8     0.9       1     0.33
i 2   48     .      .     .       .       1     2
i 2   60     .      .     .       .       2     0.33
i 2   72     .      .     .       .       2     2
e
