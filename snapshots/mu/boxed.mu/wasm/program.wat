(module
  (memory (export "memory") 1 65535)
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))

  (func $main (result i32)
    (local $box i64)
    (local $EAX.address i32)
    i64.const 0
    local.set $box
    i32.const 8
    call $%mu.alloc
    local.tee $box
    i32.wrap_i64
    i32.eqz
    if
      call $%trap-null-ref
      unreachable
    end
    i32.const 1024
    i32.load
    local.get $box
    i64.const 32
    i64.shr_u
    i32.wrap_i64
    i32.add
    local.tee $EAX.address
    i32.load
    local.get $box
    i32.wrap_i64
    i32.ne
    if
      call $%trap-use-of-a-ref-after-free
      unreachable
    end
    local.get $EAX.address
    i32.const 4
    i32.add
    local.tee $EAX.address
    i32.const 21
    i32.store offset=4
    local.get $EAX.address
    i32.const 1
    i32.store
    local.get $EAX.address
    i32.load
    i32.const 1
    i32.ne
    if
      call $%trap-unwrap-of-another-variant
      unreachable
    end
    local.get $EAX.address
    i32.load offset=4
    call $%mu.print
    local.get $box
    call $%mu.free
    i64.const 0
    local.set $box
    i32.const 0
    return
  )

  (func $program.start (result i32)
    call $main
    i32.const 255
    i32.and
    return
  )
)
