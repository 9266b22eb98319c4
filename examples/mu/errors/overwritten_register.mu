fn main [
  var cells : (array int 4)
  cell/EAX <- advance cells, 0
  n/EAX <- copy 4096
  *cell <- copy n
]
