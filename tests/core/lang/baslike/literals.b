SET -3.9 PRN MDS        (=> prints MDS: -3)
SET +012 PRN MDS        (=> prints MDS: 12)
SET 4294967297 PRN MDS  (=> prints MDS: 1 => warning does not fit 32 bits)
SET five PRN MDS        (=> prints MDS: 0 => warning 'five' counts as 0)
