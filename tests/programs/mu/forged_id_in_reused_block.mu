fn main [
  var old : (ref int)
  var stale : (ref int)
  var words : (ref (array int))
  old <- alloc
  stale <- copy old
  free old
  # Fill a block of the same size with the stale ref's id.
  words <- alloc 1
  all/ESI <- deref words
  word/EDI <- advance all, 0
  *word <- copy 1
  compare stale, 0
  {
    break-if <=
    print "not null\n"
  }
  free stale
]
