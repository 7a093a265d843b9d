SET 8
MDS MDX         (=> error MDS cannot select cell 8)
