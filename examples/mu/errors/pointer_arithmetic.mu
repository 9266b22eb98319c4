fn main [
  var cells : (array int 4)
  cell/ESI <- advance cells, 0
  cell <- add 4
]
