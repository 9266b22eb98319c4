type row [
  mark : char
  cells : (array int 3)
]

choice either [
  rows : (array row 2)
  none : int
]

var table : (array (array row 2) 2)

fn last-cell r : row [
  cells/EDI <- get r, %cells
  cell/ESI <- advance cells, 8
  *cell <- add 1
  print *cell
]

fn main [
  rows/EDI <- advance table, %size((array row 2))
  r/EDI <- advance rows, %size(row)
  last-cell *r

  var e : either
  var two : (array row 2)
  two <- unwrap e, %rows
  r <- advance two, %size(row)
  last-cell *r

  var heap : (ref (array row))
  heap <- alloc 5
  all/ESI <- deref heap
  n/EAX <- length all
  n <- sub 1
  k/ECX <- index n, %size(row)
  r <- advance all, k
  last-cell *r
  print n
  heap <- alloc 0
  all <- deref heap
  n <- length *all
  print n
]
