type cursor [
  at : (address char)
]

fn main [
]
