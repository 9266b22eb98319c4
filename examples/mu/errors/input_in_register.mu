fn double n/EAX : int [
]

fn main [
]
