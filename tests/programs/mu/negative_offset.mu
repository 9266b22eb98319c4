var a : (array int 2)

fn main [
  p/EAX <- advance a, -4
]
