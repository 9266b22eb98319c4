type fn [
  type : int
  size : int
]

var main : fn = %fn(%size(fn), 2)

fn choice loop : int -> call/EAX : int [
  call <- copy loop
]

fn main -> EDI : int [
  var : {
    break var
    print EDI
  }
  length/ECX <- get main, %type
  break/EAX <- choice *length
  return/EDX <- copy break
  length <- get main, %size
  return <- add *length
  EDI <- copy return
  EDI <- add 256
]
