(module
  (memory (export "memory") 513 65535)
  (global $stack-pointer (mut i32) (i32.const 33572008))
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1040)
    "area: " ;; $string.1 at 1040
  )

  (func $main
    (local $ECX i32)
    (local $EDX i32)
    (local $ESI.address i32)
    (local $EDI.address i32)
    (local $frame i32)
    global.get $stack-pointer
    i32.const 40
    i32.sub
    local.tee $frame
    i32.const 17576
    i32.lt_s
    if
      call $%stack-overflow
      unreachable
    end
    local.get $frame
    global.set $stack-pointer
    local.get $frame
    i64.const 0
    i64.store
    local.get $frame
    i64.const 0
    i64.store offset=8
    local.get $frame
    i64.const 0
    i64.store offset=16
    local.get $frame
    i64.const 0
    i64.store offset=24
    local.get $frame
    i64.const 0
    i64.store offset=32
    i32.const 3
    local.set $ECX
    i32.const 24
    local.tee $EDX
    i32.const 32
    i32.ge_u
    if
      call $%trap-array-index-out-of-bounds
      unreachable
    end
    local.get $frame
    local.get $EDX
    i32.add
    i32.const 4
    i32.add
    local.tee $ESI.address
    i32.const 4
    i32.add
    local.set $EDI.address
    i32.const 9
    local.set $ECX
    local.get $EDI.address
    local.get $ECX
    i32.store
    i32.const 1
    i32.const 1024
    i32.const 4
    i32.add
    i32.const 6
    call $%mu.write
    drop
    local.get $EDX
    i32.const 32
    i32.ge_u
    if
      call $%trap-array-index-out-of-bounds
      unreachable
    end
    local.get $frame
    local.get $EDX
    i32.add
    i32.const 4
    i32.add
    local.tee $ESI.address
    i32.const 4
    i32.add
    local.tee $EDI.address
    i32.load
    call $%mu.print
    local.get $frame
    i32.const 40
    i32.add
    global.set $stack-pointer
    return
  )

  (func $program.start (result i32)
    i32.const 1024
    i32.const 4
    i32.add
    i32.const 1040
    i32.const 6
    memory.copy
    call $main
    i32.const 0
    return
  )
)
