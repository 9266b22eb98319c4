type odd [
  a : char
  b : char
  n : int
]

var shared : int = 1

fn many c : char o : odd -> x/EDX : char o : odd c : char total : int r : (ref int) y/ESI : int [
  x <- copy c
  y <- copy shared
  c <- copy 'z'
  total <- add 10
  y <- add shared
  n/EDI <- get o, %n
  *n <- add 5
  r <- alloc
]

var start : odd = %odd('a', 'b', 37)

fn main [
  var o : odd
  var r : (ref int)
  x/EDX, o, c/EBX, shared, r, y/ESI <- many 200, start
  print x
  print c
  print shared
  print y
  n/EAX <- get o, %n
  print *n
  n <- get start, %n
  print *n
  n <- deref r
  print *n
]
