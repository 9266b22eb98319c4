(module
  (memory (export "memory") 513 65535)
  (global $stack-pointer (mut i32) (i32.const 33572824))
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1024)
    "\07\00\00\00\00\00\00\00Hello, \00" ;; $print-main.text.1 at 1024
    "\05\00\00\00\00\00\00\00world\00\00\00" ;; $print-main.text.2 at 1040
    "\01\00\00\00\00\00\00\00\0a" ;; $print-main.text.3 at 1056
  )

  (func $print-main
    (local $t.1/t.3/... i32)
    (local $string.1 i32)
    (local $t.2/string.2 i32)
    (local $t.4/string.3 i32)
    (local $t.6 i32)
    (local $frame i32)
    global.get $stack-pointer
    i32.const 16
    i32.sub
    local.tee $frame
    i32.const 18392
    i32.lt_s
    if
      call $%stack-overflow
      unreachable
    end
    local.get $frame
    global.set $stack-pointer
    local.get $frame
    i32.const 0
    i32.store
    local.get $frame
    i32.const 0
    i32.store offset=4
    i32.const 16
    local.set $t.1/t.3/...
    local.get $frame
    i32.load
    local.tee $string.1
    local.get $t.1/t.3/...
    i32.add
    local.set $t.2/string.2
    local.get $t.1/t.3/...
    local.get $frame
    i32.load offset=4
    local.get $string.1
    i32.sub
    i32.gt_u
    if
      local.get $frame
      local.get $t.1/t.3/...
      call $%allocate
      local.set $string.1
    else
      local.get $frame
      local.get $t.2/string.2
      i32.store
    end
    local.get $string.1
    i32.const 7
    i32.store
    local.get $string.1
    i32.const 8
    i32.add
    i32.const 1024
    i32.const 8
    i32.add
    i32.const 7
    memory.copy
    i32.const 16
    local.set $t.1/t.3/...
    local.get $frame
    i32.load
    local.tee $t.2/string.2
    local.get $t.1/t.3/...
    i32.add
    local.set $t.4/string.3
    local.get $t.1/t.3/...
    local.get $frame
    i32.load offset=4
    local.get $t.2/string.2
    i32.sub
    i32.gt_u
    if
      local.get $frame
      local.get $t.1/t.3/...
      call $%allocate
      local.set $t.2/string.2
    else
      local.get $frame
      local.get $t.4/string.3
      i32.store
    end
    local.get $t.2/string.2
    i32.const 5
    i32.store
    local.get $t.2/string.2
    i32.const 8
    i32.add
    i32.const 1040
    i32.const 8
    i32.add
    i32.const 5
    memory.copy
    i32.const 24
    local.set $t.1/t.3/...
    local.get $frame
    i32.load
    local.tee $t.4/string.3
    local.get $t.1/t.3/...
    i32.add
    local.set $t.6
    local.get $t.1/t.3/...
    local.get $frame
    i32.load offset=4
    local.get $t.4/string.3
    i32.sub
    i32.gt_u
    if
      local.get $frame
      local.get $t.1/t.3/...
      call $%allocate
      local.set $t.4/string.3
    else
      local.get $frame
      local.get $t.6
      i32.store
    end
    local.get $t.4/string.3
    i32.const 12
    i32.store
    local.get $t.4/string.3
    i32.const 8
    i32.add
    local.get $string.1
    i32.const 8
    i32.add
    i32.const 7
    memory.copy
    local.get $t.4/string.3
    i32.const 15
    i32.add
    local.get $t.2/string.2
    i32.const 8
    i32.add
    i32.const 5
    memory.copy
    i32.const 1
    local.get $t.4/string.3
    i32.const 8
    i32.add
    local.get $t.4/string.3
    i32.load
    call $%write-bytes
    i32.const 1
    i32.const 10
    call $%write-byte
    local.get $frame
    i32.load offset=4
    if
      local.get $frame
      call $%release
    end
    i32.const 1
    i64.const 12
    call $%write-int
    i32.const 1
    i32.const 1056
    i32.const 8
    i32.add
    i32.const 1056
    i32.load
    call $%write-bytes
    local.get $frame
    i32.const 16
    i32.add
    global.set $stack-pointer
    return
  )
)
