# Counts the primes below 1,000 by trial division, and prints the largest.

# Sets `verdict` to 1 if n is a prime, and otherwise to 0.
fn is-prime n : int -> verdict/EBX : int [
  verdict <- copy 0
  divisor/ECX <- copy 2
  {
    quotient/EAX <- copy n
    quotient, remainder/EDX <- idiv divisor
    compare quotient, divisor
    break-if <
    {
      compare remainder, 0
      break-if !=
      return verdict
    }
    divisor <- add 1
    loop
  }
  verdict <- copy 1
]

fn main [
  var count : int
  var largest : int
  n/ESI <- copy 2
  {
    prime/EBX <- is-prime n
    count <- add prime
    {
      compare prime, 0
      break-if =
      largest <- copy n
    }
    n <- add 1
    compare n, 1000
    loop-if <
  }
  print count
  print largest
]
