SET 0x10 PRN MDS        (=> prints MDS: 0 => warning '0x10' counts as 0)
SET 1,000 PRN MDS       (=> prints MDS: 1 => warning '1,000' counts as 1)
SET 5 ADD 1 PRN MDS     (=> prints MDS: 5 => warning no-break space)
PRN a NEG               (=> prints OUT: a NEG => warning no-break space)
