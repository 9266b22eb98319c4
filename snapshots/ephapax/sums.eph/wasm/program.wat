(module
  (memory (export "memory") 1 65535)
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1024)
    "\01\00\00\00\00\00\00\00\0a" ;; $print-main.text.1 at 1024
  )

  (func $print-main
    (local $a.1/t.14 i32)
    (local $b.1/result.3 i32)
    (local $result.1 i32)
    (local $t.8 i32)
    (local $result.2 i64)
    i32.const 12
    local.set $a.1/t.14
    i32.const 18
    local.set $b.1/result.3
    i32.const 0
    local.set $result.1
    block $gcd.1
      loop $again.1
        local.get $b.1/result.3
        i32.eqz
        if
          local.get $a.1/t.14
          local.set $result.1
          br $gcd.1
        end
        local.get $b.1/result.3
        i32.eqz
        if
          call $%trap-division-by-zero
          unreachable
        end
        local.get $b.1/result.3
        i32.const -1
        i32.ne
        if
          local.get $a.1/t.14
          local.get $b.1/result.3
          i32.rem_s
          local.set $t.8
        else
          i32.const 0
          local.set $t.8
        end
        local.get $b.1/result.3
        local.set $a.1/t.14
        local.get $t.8
        local.set $b.1/result.3
        br $again.1
      end
    end
    block $divide.1
      local.get $result.1
      i32.eqz
      if
        i64.const 0
        local.set $result.2
        br $divide.1
      end
      local.get $result.1
      i32.eqz
      if
        call $%trap-division-by-zero
        unreachable
      end
      local.get $result.1
      i32.const -1
      i32.ne
      if
        i32.const 84
        local.get $result.1
        i32.div_s
        local.set $a.1/t.14
      else
        i32.const -84
        local.set $a.1/t.14
      end
      local.get $a.1/t.14
      i64.extend_i32_u
      i64.const 32
      i64.shl
      i64.const 1
      i64.or
      local.set $result.2
    end
    local.get $result.2
    i32.wrap_i64
    i32.eqz
    if
      i32.const -1
      local.set $b.1/result.3
    else
      local.get $result.2
      i64.const 32
      i64.shr_u
      i32.wrap_i64
      local.set $b.1/result.3
    end
    i32.const 1
    local.get $b.1/result.3
    i64.extend_i32_s
    call $%write-int
    i32.const 1
    i32.const 1024
    i32.const 8
    i32.add
    i32.const 1024
    i32.load
    call $%write-bytes
    return
  )
)
