(Each stage lasts some frames, and has numbers that no earlier one reads.)
DEF first  MDS 1 ADD 3  MDS 0 ADD 1 IFL 700000 JMP first ENF
PRN "one"
DEF second MDS 2 ADD 5  MDS 0 ADD 1 IFL 1300000 JMP second ENF
PRN "two"
DEF third  MDS 3 ADD 7  MDS 0 ADD 1 IFL 1900000 JMP third ENF
PRN "three"
DEF last   MDS 4 ADD 11 JMP last
