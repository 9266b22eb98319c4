fn main [
  var box : (ref int)
  box <- alloc
  cell/ESI <- deref box
  free box
  print *cell
]
