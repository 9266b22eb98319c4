(module
  (memory (export "memory") 1 65535)
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1024)
    "\01\00\00\00\00\00\00\00(\00\00\00\00\00\00\00" ;; $print-main.text.1 at 1024
    "\02\00\00\00\00\00\00\00, \00\00\00\00\00\00" ;; $print-main.text.2 at 1040
    "\04\00\00\00\00\00\00\00true\00\00\00\00" ;; $print-main.text.3 at 1056
    "\01\00\00\00\00\00\00\00)\00\00\00\00\00\00\00" ;; $print-main.text.4 at 1072
    "\01\00\00\00\00\00\00\00\0a" ;; $print-main.text.5 at 1088
  )

  (func $print-main
    i32.const 1
    i32.const 1024
    i32.const 8
    i32.add
    i32.const 1024
    i32.load
    call $%write-bytes
    i32.const 1
    i64.const 42
    call $%write-int
    i32.const 1
    i32.const 1040
    i32.const 8
    i32.add
    i32.const 1040
    i32.load
    call $%write-bytes
    i32.const 1
    i32.const 1056
    i32.const 8
    i32.add
    i32.const 1056
    i32.load
    call $%write-bytes
    i32.const 1
    i32.const 1072
    i32.const 8
    i32.add
    i32.const 1072
    i32.load
    call $%write-bytes
    i32.const 1
    i32.const 1088
    i32.const 8
    i32.add
    i32.const 1088
    i32.load
    call $%write-bytes
    return
  )
)
