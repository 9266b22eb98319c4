var screen : (ref int) = 0xb8000

fn main [
]
