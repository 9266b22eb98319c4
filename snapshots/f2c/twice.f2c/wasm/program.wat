(module
  (memory (export "memory") 1 65535)
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1024)
    "\01\00\00\00\00\00\00\00\0a" ;; $show-result.text.1 at 1024
  )

  (func $show-result (result i32)
    i32.const 1
    i64.const 42
    call $%write-int
    i32.const 1
    i32.const 1024
    i32.const 8
    i32.add
    i32.const 1024
    i32.load
    call $%write-bytes
    i32.const 0
    return
  )
)
