fn main [
  n/ECX <- copy 3
  {
    compare n, 1
    n <- subtract 1
    loop-if >
  }
]
