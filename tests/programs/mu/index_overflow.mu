fn main [
  i/EAX <- copy -0x20000000
  k/ECX <- index i, %size(int)
  print k
  i <- copy 0x20000000
  k <- index i, %size(int)
]
