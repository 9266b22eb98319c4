fn main [
  var block : (ref (array char))
  n/ECX <- copy 2
  {
    block <- alloc 0x8000001
    free block
    n <- sub 1
    compare n, 0
    loop-if >
  }
  print "reused\n"
  block <- alloc 0x8000001
  block <- alloc 0x8000001
  print "not reached\n"
]
