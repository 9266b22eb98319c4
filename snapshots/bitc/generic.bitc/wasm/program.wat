(module
  (memory (export "memory") 513 65535)
  (global $stack-pointer (mut i32) (i32.const 33571960))
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1040)
    "\01\00\00\00\01\00\00\00\00\04" ;; $start.constant.2 at 1040
  )

  (func $total<pair<bool\2c\bool>> (@name "total<pair<bool,bool>>") (param $items i32) (result i32)
    (local $result.1 i32)
    (local $result.2 i32)
    local.get $items
    i32.load
    i32.eqz
    if
      i32.const 0
      return
    else
      block $Weigh.weigh<bool>.1
        local.get $items
        i32.load8_u offset=4
        if
          i32.const 20
          local.set $result.1
          br $Weigh.weigh<bool>.1
        end
        i32.const 0
        local.set $result.1
      end
      block $Weigh.weigh<bool>.2
        local.get $items
        i32.load8_u offset=5
        if
          i32.const 20
          local.set $result.2
          br $Weigh.weigh<bool>.2
        end
        i32.const 0
        local.set $result.2
      end
      local.get $result.1
      local.get $result.2
      i32.add
      local.get $items
      i32.load offset=8
      call $total<pair<bool\2c\bool>>
      i32.add
      return
    end
    unreachable
  )

  (func $total<bool> (param $items i32) (result i32)
    (local $result.1 i32)
    local.get $items
    i32.load
    i32.eqz
    if
      i32.const 0
      return
    else
      block $Weigh.weigh<bool>.1
        local.get $items
        i32.load8_u offset=4
        if
          i32.const 20
          local.set $result.1
          br $Weigh.weigh<bool>.1
        end
        i32.const 0
        local.set $result.1
      end
      local.get $result.1
      local.get $items
      i32.load offset=8
      call $total<bool>
      i32.add
      return
    end
    unreachable
  )

  (func $start (result i32)
    (local $t.5 i32)
    (local $frame i32)
    global.get $stack-pointer
    i32.const 16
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
    i32.const 1040
    call $total<bool>
    local.set $t.5
    local.get $frame
    i32.const 1
    i32.store
    local.get $frame
    i32.const 1
    i32.store16 offset=4
    local.get $frame
    i32.const 1024
    i32.store offset=8
    local.get $t.5
    local.get $frame
    call $total<pair<bool\2c\bool>>
    i32.add
    i32.const 2
    i32.add
    i32.const 255
    i32.and
    local.get $frame
    i32.const 16
    i32.add
    global.set $stack-pointer
    return
  )
)
