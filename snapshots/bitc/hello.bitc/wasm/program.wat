(module
  (memory (export "memory") 1 65535)
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1032)
    "\01\00\00\00\00\00\00\00\fe\ff\ff\ff\00\00\00\00" ;; $start.constant.1 at 1032
    "\0d\00\00\00\00\00\00\00H\00\00\00e\00\00\00l\00\00\00l\00\00\00o\00\00\00,\00\00\00 \00\00\00B\00\00\00i\00\00\00t\00\00\00C\00\00\00!\00\00\00\0a" ;; $start.text.1 at 1048
  )

  (func $start (result i32)
    i32.const 1024
    i32.const 1032
    i32.store
    i32.const 1024
    i32.load
    i32.const 1048
    call $%core-bitc.stdio.write_string
    i32.const 0
    return
  )
)
