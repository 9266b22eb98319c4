(module
  (memory (export "memory") 513 65535)
  (global $stack-pointer (mut i32) (i32.const 33572856))
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1024)
    "\07\00\00\00\00\00\00\00Ephapax\00" ;; $main.text.1 at 1024
    "\0a\00\00\00\00\00\00\00shortening" ;; $main.text.2 at 1040
  )

  (func $main
    (local $t.3/t.6/... i32)
    (local $string.1 i32)
    (local $t.5/string.2/... i32)
    (local $t.7/t.8 i32)
    (local $t.9 i32)
    (local $frame i32)
    global.get $stack-pointer
    i32.const 32
    i32.sub
    local.tee $frame
    i32.const 18424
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
    local.set $t.3/t.6/...
    local.get $frame
    i32.load
    local.tee $string.1
    local.get $t.3/t.6/...
    i32.add
    local.set $t.5/string.2/...
    local.get $t.3/t.6/...
    local.get $frame
    i32.load offset=4
    local.get $string.1
    i32.sub
    i32.gt_u
    if
      local.get $frame
      local.get $t.3/t.6/...
      call $%allocate
      local.set $string.1
    else
      local.get $frame
      local.get $t.5/string.2/...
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
    local.get $frame
    i32.const 0
    i32.store offset=16
    local.get $frame
    i32.const 0
    i32.store offset=20
    i32.const 24
    local.set $t.3/t.6/...
    local.get $frame
    i32.load offset=16
    local.tee $t.5/string.2/...
    local.get $t.3/t.6/...
    i32.add
    local.set $t.7/t.8
    local.get $t.3/t.6/...
    local.get $frame
    i32.load offset=20
    local.get $t.5/string.2/...
    i32.sub
    i32.gt_u
    if
      local.get $frame
      i32.const 16
      i32.add
      local.get $t.3/t.6/...
      call $%allocate
      local.set $t.5/string.2/...
    else
      local.get $frame
      local.get $t.7/t.8
      i32.store offset=16
    end
    local.get $t.5/string.2/...
    i32.const 10
    i32.store
    local.get $t.5/string.2/...
    i32.const 8
    i32.add
    i32.const 1040
    i32.const 8
    i32.add
    i32.const 10
    memory.copy
    i32.const 1
    local.get $t.5/string.2/...
    i32.const 8
    i32.add
    local.get $t.5/string.2/...
    i32.load
    call $%write-bytes
    i32.const 1
    i32.const 10
    call $%write-byte
    local.get $string.1
    i32.const 0
    i32.const 1
    call $%core-slice-length
    local.tee $t.3/t.6/...
    i32.const 2147483632
    i32.gt_u
    if
      call $%trap-out-of-memory
      unreachable
    end
    local.get $t.3/t.6/...
    i32.const 15
    i32.add
    i32.const -8
    i32.and
    local.set $t.7/t.8
    local.get $frame
    i32.load
    local.tee $t.5/string.2/...
    local.get $t.7/t.8
    i32.add
    local.set $t.9
    local.get $t.7/t.8
    local.get $frame
    i32.load offset=4
    local.get $t.5/string.2/...
    i32.sub
    i32.gt_u
    if
      local.get $frame
      local.get $t.7/t.8
      call $%allocate
      local.set $t.5/string.2/...
    else
      local.get $frame
      local.get $t.9
      i32.store
    end
    local.get $t.5/string.2/...
    local.get $t.3/t.6/...
    i32.store
    local.get $t.5/string.2/...
    i32.const 8
    i32.add
    local.get $string.1
    i32.const 8
    i32.add
    local.get $t.3/t.6/...
    memory.copy
    local.get $frame
    i32.load offset=20
    if
      local.get $frame
      i32.const 16
      i32.add
      call $%release
    end
    i32.const 1
    local.get $t.5/string.2/...
    i32.const 8
    i32.add
    local.get $t.5/string.2/...
    i32.load
    call $%write-bytes
    local.get $frame
    i32.load offset=4
    if
      local.get $frame
      call $%release
    end
    i32.const 1
    i32.const 10
    call $%write-byte
    local.get $frame
    i32.const 32
    i32.add
    global.set $stack-pointer
    return
  )
)
