# The sum of 1 to n. Each statement is one x86 instruction, apart from the calls.

fn triangle n : int -> total/EAX : int [
  var i/ECX : int
  total <- copy 0
  i <- copy n
  {
    compare i, 0
    break-if <=
    total <- add i
    i <- subtract 1
    loop
  }
  return total
]

fn main [
  sum/EAX <- triangle 10
  print sum
]
