fn deep [
  var a : (array char 0xffffff0)
  p/EAX <- advance a, 0
  *p <- copy 1
  write 1, a, 0
]

fn main [
  var fits : (array char 0x100000)
  write 1, fits, 0
  print "a megabyte fits\n"
  deep
]
