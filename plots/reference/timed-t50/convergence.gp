# Mean relative deviation from a fixed reference as the budget is spent.
# Written by nifs. It holds its own data: edit it freely, and run gnuplot on it.
set encoding utf8
set minussign
unset key
set border 3 linewidth 0.6
set tics nomirror out scale 0.6,0.3
set xtics offset 0,0.1
set ytics offset 0.4,0
set pointintervalbox 0.001
set style line 100 linecolor rgb '#dddddd' linewidth 0.4 dashtype solid
# x, y, and 1 where the line has a marker
$algorithm1 << END
0.1 0.168506 0
0.2 0.117614 1
0.5 0.0823823 0
1 0.0602941 0
1.5 0.049433 0
2 0.0436068 1
3 0.0387437 0
5 0.0286168 0
7 0.0268018 0
10 0.0255842 1
15 0.0199733 0
20 0.0180972 0
30 0.0168072 0
40 0.0122746 1
50 0.0110652 0
60 0.00700525 0
70 0.00512359 0
80 0.00101829 1
90 0.000536125 0
100 0.000536125 0
END
$algorithm2 << END
0.1 0.243228 0
0.2 0.161526 0
0.5 0.101237 0
1 0.0863493 1
1.5 0.079237 0
2 0.0776028 0
3 0.0736017 0
5 0.0696607 1
7 0.068405 0
10 0.0675069 0
15 0.0653543 0
20 0.0627551 1
30 0.0621553 0
40 0.0620556 0
50 0.057831 0
60 0.0570799 1
70 0.0570799 0
80 0.0570799 0
90 0.0558783 0
100 0.0503086 1
END
set style line 1 linecolor rgb '#0072B2' linewidth 0.9 dashtype solid pointtype 7
set style line 2 linecolor rgb '#E69F00' linewidth 0.9 dashtype (6,3) pointtype 5
set logscale x
set xrange [0.1:100]
set xtics ('0.1' 0.1 0, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1 0, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1, '10' 10 0, '' 20 1, '' 30 1, '' 40 1, '' 50 1, '' 60 1, '' 70 1, '' 80 1, '' 90 1, '100' 100 0, '' 200 1, '' 300 1, '' 400 1, '' 500 1, '' 600 1, '' 700 1, '' 800 1, '' 900 1)
set logscale y
set yrange [0.000446771:0.291873]
set ytics ('0.0001' 0.0001 0, '' 0.0002 1, '' 0.0003 1, '' 0.0004 1, '' 0.0005 1, '' 0.0006 1, '' 0.0007 1, '' 0.0008 1, '' 0.0009 1, '0.001' 0.001 0, '' 0.002 1, '' 0.003 1, '' 0.004 1, '' 0.005 1, '' 0.006 1, '' 0.007 1, '' 0.008 1, '' 0.009 1, '0.01' 0.01 0, '' 0.02 1, '' 0.03 1, '' 0.04 1, '' 0.05 1, '' 0.06 1, '' 0.07 1, '' 0.08 1, '' 0.09 1, '0.1' 0.1 0, '' 0.2 1, '' 0.3 1, '' 0.4 1, '' 0.5 1, '' 0.6 1, '' 0.7 1, '' 0.8 1, '' 0.9 1, '1' 1 0, '' 2 1, '' 3 1, '' 4 1, '' 5 1, '' 6 1, '' 7 1, '' 8 1, '' 9 1)
set grid xtics ytics back linestyle 100
set lmargin at screen 0.1807
set rmargin at screen 0.9512
set bmargin at screen 0.1620
set tmargin at screen 0.8883
set label 'Budget spent (%), T = 50' at screen 0.5659,0.0391 center
set label 'Deviation from best found (%)' at screen 0.0285,0.5251 center rotate by 90
set arrow from screen 0.2345,0.9553 to screen 0.3158,0.9553 nohead linestyle 1
set label '' at screen 0.2751,0.9553 front point linestyle 1
set label 'IG_LS' at screen 0.3320,0.9553 left
set arrow from screen 0.5203,0.9553 to screen 0.6016,0.9553 nohead linestyle 2
set label '' at screen 0.5610,0.9553 front point linestyle 2
set label 'HE-NIFS' at screen 0.6179,0.9553 left
do for [format in 'pdf svg png'] {
    if (format eq 'pdf') {
        set terminal pdfcairo noenhanced size 3.417in,2.486in font 'Helvetica,8' \
            fontscale 0.75 linewidth 2 dashlength 2
        set pointsize 0.42
    }
    if (format eq 'svg') {
        set terminal svg noenhanced size 492,358 font 'Helvetica,8' \
            fontscale 2 linewidth 2 dashlength 1 background 'white'
        set pointsize 0.85
    }
    if (format eq 'png') {
        set terminal pngcairo noenhanced size 1367,994 font 'Helvetica,8' \
            fontscale 4.167 linewidth 5.556 dashlength 2.778
        set pointsize 2.222
    }
    set output './'.'convergence'.'.'.format
    plot $algorithm1 using 1:2 with lines linestyle 1, \
        $algorithm1 using 1:($3 > 0 ? $2 : 1/0) with points linestyle 1, \
        $algorithm2 using 1:2 with lines linestyle 2, \
        $algorithm2 using 1:($3 > 0 ? $2 : 1/0) with points linestyle 2
    unset output
}
