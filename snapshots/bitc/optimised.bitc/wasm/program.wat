(module
  (memory (export "memory") 1 65535)
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))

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
    i32.const 4
    call $sum.1
    i32.const 2
    i32.add
    i32.const 255
    i32.and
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
