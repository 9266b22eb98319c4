(module
  (memory (export "memory") 513 65535)
  (global $stack-pointer (mut i32) (i32.const 33571984))
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1040)
    "\01" ;; $lib.packets.Sink.dispatch.take.constant.1 at 1040
  )

  (func $lib.packets.Sink.dispatch.take (param $object i64) (param $argument.1 i32) (result i32)
    (local $t.1 i32)
    local.get $object
    i64.const 32
    i64.shr_u
    i32.wrap_i64
    local.set $t.1
    local.get $argument.1
    i32.const 3
    i32.and
    i32.eqz
    if
      i32.const 1032
      i32.const 1040
      i32.store
      i32.const 1024
      i32.const 1
      i32.store8
      i32.const 0
      return
    else
      local.get $t.1
      local.get $t.1
      i32.load
      local.get $argument.1
      i32.const 2
      i32.shr_u
      i32.const 63
      i32.and
      i32.add
      i32.store
      local.get $t.1
      i32.load
      return
    end
    unreachable
  )

  (func $start (result i32)
    (local $sink.1 i64)
    (local $size.1 i32)
    (local $result.1/result.2 i32)
    (local $caught.1 i32)
    (local $frame i32)
    global.get $stack-pointer
    i32.const 8
    i32.sub
    local.tee $frame
    i32.const 17552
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
    i64.extend_i32_u
    i64.const 32
    i64.shl
    local.tee $sink.1
    i32.const 25
    call $lib.packets.Sink.dispatch.take
    local.set $size.1
    i32.const 1024
    i32.load8_u
    if
      i32.const 0
      local.get $frame
      i32.const 8
      i32.add
      global.set $stack-pointer
      return
    end
    block $tried.1
      block $catch.1
        local.get $sink.1
        i32.const 0
        call $lib.packets.Sink.dispatch.take
        local.set $result.1/result.2
        i32.const 1024
        i32.load8_u
        br_if $catch.1
        local.get $result.1/result.2
        local.set $result.1/result.2
        br $tried.1
      end
      i32.const 1024
      i32.const 0
      i32.store8
      i32.const 1032
      i32.load
      local.tee $caught.1
      i32.load
      i32.const 1
      i32.eq
      if
        local.get $size.1
        i32.const 1
        i32.add
        local.set $result.1/result.2
      else
        i32.const 1032
        local.get $caught.1
        i32.store
        i32.const 1024
        i32.const 1
        i32.store8
        i32.const 0
        local.get $frame
        i32.const 8
        i32.add
        global.set $stack-pointer
        return
      end
    end
    local.get $result.1/result.2
    i32.const 255
    i32.and
    local.get $frame
    i32.const 8
    i32.add
    global.set $stack-pointer
    return
  )
)
