(module
  (memory (export "memory") 513 65535)
  (global $stack-pointer (mut i32) (i32.const 33572912))
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1032)
    "\01\00\00\00\00\00\00\00\fe\ff\ff\ff\00\00\00\00" ;; $start.constant.1 at 1032
    "\07\00\00\00\00\00\00\00p\00\00\00r\00\00\00o\00\00\00g\00\00\00r\00\00\00a\00\00\00m\00\00\00\00\00\00\00" ;; $start.text.1 at 1048
    "\0d\00\00\00\00\00\00\00H\00\00\00e\00\00\00l\00\00\00l\00\00\00o\00\00\00,\00\00\00 \00\00\00B\00\00\00i\00\00\00t\00\00\00C\00\00\00!\00\00\00\0a" ;; $start.text.2 at 1088
  )

  (func $start (result i32)
    (local $t.1 i32)
    (local $argv i32)
    (local $t.2 i32)
    (local $frame i32)
    global.get $stack-pointer
    i32.const 16
    i32.sub
    local.tee $frame
    i32.const 18480
    i32.lt_s
    if
      call $%stack-overflow
      unreachable
    end
    local.get $frame
    global.set $stack-pointer
    i32.const 1024
    i32.const 1032
    i32.store
    local.get $frame
    i32.const 0
    i32.store
    local.get $frame
    i32.const 0
    i32.store offset=4
    i32.const 16
    local.set $t.1
    local.get $frame
    i32.load
    local.tee $argv
    local.get $t.1
    i32.add
    local.set $t.2
    local.get $t.1
    local.get $frame
    i32.load offset=4
    local.get $argv
    i32.sub
    i32.gt_u
    if
      local.get $frame
      local.get $t.1
      call $%allocate
      local.set $argv
    else
      local.get $frame
      local.get $t.2
      i32.store
    end
    local.get $argv
    i32.const 1
    i32.store
    local.get $argv
    i32.const 1048
    i32.store offset=8
    local.get $frame
    i32.load offset=4
    if
      local.get $frame
      call $%release
    end
    i32.const 1024
    i32.load
    i32.const 1088
    call $%core-bitc.stdio.write_string
    i32.const 0
    local.get $frame
    i32.const 16
    i32.add
    global.set $stack-pointer
    return
  )
)
