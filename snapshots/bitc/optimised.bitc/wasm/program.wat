(module
  (memory (export "memory") 513 65535)
  (global $stack-pointer (mut i32) (i32.const 33572792))
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1024)
    "\07\00\00\00\00\00\00\00p\00\00\00r\00\00\00o\00\00\00g\00\00\00r\00\00\00a\00\00\00m" ;; $start.text.1 at 1024
  )

  (func $paths<int32> (param $n i32) (result i32)
    (local $result.1 i32)
    (local $result.3/result.2 i32)
    (local $result.4/result.5 i32)
    (local $result.6 i32)
    local.get $n
    i32.const 2
    i32.lt_s
    if
      i32.const 1
      return
    end
    block $paths<int32>.1
      local.get $n
      i32.const -1
      i32.add
      i32.const 2
      i32.lt_s
      if
        i32.const 1
        local.set $result.1
        br $paths<int32>.1
      end
      block $paths<int32>.3
        local.get $n
        i32.const -2
        i32.add
        i32.const 2
        i32.lt_s
        if
          i32.const 1
          local.set $result.3/result.2
          br $paths<int32>.3
        end
        local.get $n
        i32.const -3
        i32.add
        call $paths<int32>
        local.get $n
        i32.const -4
        i32.add
        call $paths<int32>
        i32.add
        local.set $result.3/result.2
      end
      block $paths<int32>.4
        local.get $n
        i32.const -3
        i32.add
        i32.const 2
        i32.lt_s
        if
          i32.const 1
          local.set $result.4/result.5
          br $paths<int32>.4
        end
        local.get $n
        i32.const -4
        i32.add
        call $paths<int32>
        local.get $n
        i32.const -5
        i32.add
        call $paths<int32>
        i32.add
        local.set $result.4/result.5
      end
      local.get $result.3/result.2
      local.get $result.4/result.5
      i32.add
      local.set $result.1
    end
    block $paths<int32>.2
      local.get $n
      i32.const -2
      i32.add
      i32.const 2
      i32.lt_s
      if
        i32.const 1
        local.set $result.3/result.2
        br $paths<int32>.2
      end
      block $paths<int32>.5
        local.get $n
        i32.const -3
        i32.add
        i32.const 2
        i32.lt_s
        if
          i32.const 1
          local.set $result.4/result.5
          br $paths<int32>.5
        end
        local.get $n
        i32.const -4
        i32.add
        call $paths<int32>
        local.get $n
        i32.const -5
        i32.add
        call $paths<int32>
        i32.add
        local.set $result.4/result.5
      end
      block $paths<int32>.6
        local.get $n
        i32.const -4
        i32.add
        i32.const 2
        i32.lt_s
        if
          i32.const 1
          local.set $result.6
          br $paths<int32>.6
        end
        local.get $n
        i32.const -5
        i32.add
        call $paths<int32>
        local.get $n
        i32.const -6
        i32.add
        call $paths<int32>
        i32.add
        local.set $result.6
      end
      local.get $result.4/result.5
      local.get $result.6
      i32.add
      local.set $result.3/result.2
    end
    local.get $result.1
    local.get $result.3/result.2
    i32.add
    return
  )

  (func $start (result i32)
    (local $t.1 i32)
    (local $argv i32)
    (local $t.3 i32)
    (local $frame i32)
    global.get $stack-pointer
    i32.const 16
    i32.sub
    local.tee $frame
    i32.const 18360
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
    local.set $t.1
    local.get $frame
    i32.load
    local.tee $argv
    local.get $t.1
    i32.add
    local.set $t.3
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
      local.get $t.3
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
    i32.const 4
    call $sum.1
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

  (func $sum.1 (param $n i32) (result i32)
    local.get $n
    i32.eqz
    if
      i32.const 0
      return
    end
    local.get $n
    call $paths<int32>
    local.get $n
    i32.const -1
    i32.add
    call $sum.1
    i32.add
    return
  )
)
