(module
  (memory (export "memory") 513 65535)
  (global $stack-pointer (mut i32) (i32.const 33571960))
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))

  (func $widened (param $times i32)
    (local $t.6 i64)
    (local $frame i32)
    global.get $stack-pointer
    i32.const 48
    i32.sub
    local.tee $frame
    i32.const 17528
    i32.lt_s
    if
      call $%stack-overflow
      unreachable
    end
    local.get $frame
    global.set $stack-pointer
    local.get $frame
    i32.const 1040
    i64.load
    i64.store
    local.get $frame
    i32.const 1040
    i64.load offset=8
    i64.store offset=8
    local.get $times
    i32.eqz
    if
      i32.const 1024
      local.get $frame
      i64.load
      i64.store
      i32.const 1024
      local.get $frame
      i64.load offset=8
      i64.store offset=8
      local.get $frame
      i32.const 48
      i32.add
      global.set $stack-pointer
      return
    end
    i32.const 1040
    local.get $frame
    i64.load
    i64.store
    i32.const 1040
    local.get $frame
    i64.load offset=8
    i64.store offset=8
    local.get $times
    i32.const -1
    i32.add
    call $widened
    local.get $frame
    i32.const 1024
    i64.load
    i64.store offset=16
    local.get $frame
    i32.const 1024
    i64.load offset=8
    i64.store offset=24
    local.get $frame
    i64.load offset=24
    i64.const 1
    i64.add
    local.set $t.6
    local.get $frame
    local.get $frame
    i64.load offset=16
    i64.const -1
    i64.add
    i64.store offset=32
    local.get $frame
    local.get $t.6
    i64.store offset=40
    i32.const 1024
    local.get $frame
    i64.load offset=32
    i64.store
    i32.const 1024
    local.get $frame
    i64.load offset=40
    i64.store offset=8
    local.get $frame
    i32.const 48
    i32.add
    global.set $stack-pointer
    return
  )

  (func $start (result i32)
    (local $frame i32)
    global.get $stack-pointer
    i32.const 32
    i32.sub
    local.tee $frame
    i32.const 17528
    i32.lt_s
    if
      call $%stack-overflow
      unreachable
    end
    local.get $frame
    global.set $stack-pointer
    local.get $frame
    i64.const 3
    i64.store
    local.get $frame
    i64.const 4
    i64.store offset=8
    i32.const 1040
    local.get $frame
    i64.load
    i64.store
    i32.const 1040
    local.get $frame
    i64.load offset=8
    i64.store offset=8
    i32.const 1
    call $widened
    local.get $frame
    i32.const 1024
    i64.load
    i64.store offset=16
    local.get $frame
    i32.const 1024
    i64.load offset=8
    i64.store offset=24
    local.get $frame
    i64.load offset=24
    local.get $frame
    i64.load offset=16
    i64.sub
    i32.wrap_i64
    i32.const 255
    i32.and
    local.get $frame
    i32.const 32
    i32.add
    global.set $stack-pointer
    return
  )
)
