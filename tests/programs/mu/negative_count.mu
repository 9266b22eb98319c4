fn main [
  var r : (ref (array int))
  r <- alloc -1
]
