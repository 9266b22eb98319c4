# Reaching squares[i].area takes three steps: an offset, a checked address, and a field.

type square [
  side : int
  area : int
]

var title : (array char) = "area: "

fn main [
  var squares : (array square 4)
  i/ECX <- copy 3
  k/EDX <- index i, %size(square)
  element/ESI <- advance squares, k
  area/EDI <- get element, %area
  i <- multiply i
  *area <- copy i
  write 1/stdout, title, 6

  # The call has ended both addresses, but the offset is still good.
  element <- advance squares, k
  area <- get element, %area
  print *area
]
