fn main [
  var total : int
  var step : int
  total <- add step
]
