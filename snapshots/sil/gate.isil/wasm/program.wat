(module
  (memory (export "memory") 1 65535)
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))

  (func $start (result i32)
    (local $t.1 i32)
    (local $t.6 i32)
    (local $t.2/t.11 i32)
    i32.const 0
    call $%core-make-naturals
    i32.const 1024
    i32.load
    local.set $t.1
    i32.const 17672
    i32.load
    local.tee $t.6
    i32.const 16
    i32.add
    local.tee $t.2/t.11
    i32.const 17672
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17672
      i32.const 16
      call $%allocate
      local.set $t.6
    else
      i32.const 17672
      local.get $t.2/t.11
      i32.store
    end
    local.get $t.6
    i32.const 1
    i32.store
    local.get $t.6
    local.get $t.1
    i32.store offset=4
    local.get $t.6
    local.get $t.1
    i32.store offset=8
    i32.const 1040
    local.get $t.6
    i32.store
    local.get $t.1
    i32.load
    if
      call $%trap-abort-of-a-value-that-is-not-zero
      unreachable
    end
    i32.const 1040
    i32.load
    local.set $t.2/t.11
    i32.const 2
    local.get $t.2/t.11
    call $%core-print
    i32.const 2
    i32.const 10
    call $%write-byte
    i32.const 1
    local.get $t.2/t.11
    call $%core-print
    i32.const 1
    i32.const 10
    call $%write-byte
    i32.const 0
    return
  )
)
