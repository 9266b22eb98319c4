# A choice on the heap. Each deref compares the ref's alloc id with the block's.

choice reading [
  missing : char
  degrees : int
]

fn main -> status/EBX : int [
  var box : (ref reading)
  box <- alloc
  r/EAX <- deref box
  *r <- wrap %degrees, 21
  value/ECX <- unwrap *r, %degrees
  print value
  free box
  status <- copy 0
]
