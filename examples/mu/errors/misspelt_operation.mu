fn main [
  x/EAX <- copy 6
  x <- multply 7
]
