fn length [
]

fn main [
]
