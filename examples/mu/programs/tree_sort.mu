# Sorts the bytes of its input with a binary search tree on the heap, and frees the tree.

type node [
  key : char
  left : (ref node)
  right : (ref node)
]

fn insert key : char -> tree : (ref node) [
  var child : (ref node)
  {
    compare tree, 0
    break-if !=
    tree <- alloc
    fresh/ESI <- deref tree
    slot/EDI <- get fresh, %key
    byte/EAX <- copy key
    *slot <- copy byte
    return
  }
  node/ESI <- deref tree
  field/EDI <- get node, %key
  here/ECX <- copy *field
  wanted/EAX <- copy key
  compare wanted, here
  {
    break-if >=
    node <- deref tree
    link/EDI <- get node, %left
    child <- copy *link
    child <- insert key
    node <- deref tree
    link <- get node, %left
    *link <- copy child
    return
  }
  node <- deref tree
  link/EDI <- get node, %right
  child <- copy *link
  child <- insert key
  node <- deref tree
  link <- get node, %right
  *link <- copy child
]

# Prints the keys in order. The node is copied to the stack, so it can be freed at once.
fn drain tree : (ref node) [
  {
    compare tree, 0
    break-if =
    var top : node
    node/ESI <- deref tree
    top <- copy *node
    free tree
    link/EDI <- get top, %left
    drain *link
    key/EAX <- get top, %key
    write 1/stdout, *key, 1
    link <- get top, %right
    drain *link
  }
]

fn main [
  var tree : (ref node)
  var byte : char
  {
    count/EAX <- read 0/stdin, byte, 1
    compare count, 0
    break-if =
    tree <- insert byte
    loop
  }
  drain tree
  print "\n"
]
