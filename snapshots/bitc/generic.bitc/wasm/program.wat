(module
  (memory (export "memory") 513 65535)
  (global $stack-pointer (mut i32) (i32.const 33572824))
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1024)
    "\07\00\00\00\00\00\00\00p\00\00\00r\00\00\00o\00\00\00g\00\00\00r\00\00\00a\00\00\00m\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00\00" ;; $start.text.1 at 1024
    "\01\00\00\00\01\00\00\00(\04" ;; $start.constant.2 at 1080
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
    (local $t.3/t.5 i32)
    (local $argv i32)
    (local $t.4 i32)
    (local $frame i32)
    global.get $stack-pointer
    i32.const 32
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
    local.set $t.3/t.5
    local.get $frame
    i32.load
    local.tee $argv
    local.get $t.3/t.5
    i32.add
    local.set $t.4
    local.get $t.3/t.5
    local.get $frame
    i32.load offset=4
    local.get $argv
    i32.sub
    i32.gt_u
    if
      local.get $frame
      local.get $t.3/t.5
      call $%allocate
      local.set $argv
    else
      local.get $frame
      local.get $t.4
      i32.store
    end
    local.get $argv
    i32.const 1
    i32.store
    local.get $argv
    i32.const 1024
    i32.store offset=8
    local.get $frame
    i32.load offset=4
    if
      local.get $frame
      call $%release
    end
    i32.const 1080
    call $total<bool>
    local.set $t.3/t.5
    local.get $frame
    i32.const 1
    i32.store offset=16
    local.get $frame
    i32.const 1
    i32.store16 offset=20
    local.get $frame
    i32.const 1064
    i32.store offset=24
    local.get $t.3/t.5
    local.get $frame
    i32.const 16
    i32.add
    call $total<pair<bool\2c\bool>>
    i32.add
    i32.const 2
    i32.add
    i32.const 255
    i32.and
    local.get $frame
    i32.const 32
    i32.add
    global.set $stack-pointer
    return
  )
)
