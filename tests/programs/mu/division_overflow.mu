fn main [
  q/EAX <- copy -2147483648
  d/ECX <- copy -1
  q, r/EDX <- idiv d
]
