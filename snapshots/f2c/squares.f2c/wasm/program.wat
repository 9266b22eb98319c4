(module
  (memory (export "memory") 513 65535)
  (global $stack-pointer (mut i32) (i32.const 33572904))
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1024)
    "\01\00\00\00\00\00\00\00\0a" ;; $show-result.text.1 at 1024
  )

  (func $show-result (result i32)
    (local $n.1 i64)
    (local $later.1 i32)
    (local $result.1 i32)
    (local $t.5 i32)
    (local $t.7 i32)
    (local $frame i32)
    global.get $stack-pointer
    i32.const 16
    i32.sub
    local.tee $frame
    i32.const 18472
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
    i64.const 5
    local.set $n.1
    i32.const 0
    local.set $later.1
    i32.const 0
    local.set $result.1
    block $top-level.1
      loop $again.1
        local.get $n.1
        i64.eqz
        if
          local.get $later.1
          local.set $result.1
          br $top-level.1
        end
        local.get $frame
        i32.load
        local.tee $t.5
        i32.const 16
        i32.add
        local.tee $t.7
        local.get $frame
        i32.load offset=4
        i32.gt_u
        if
          local.get $frame
          i32.const 16
          call $%allocate
          local.set $t.5
        else
          local.get $frame
          local.get $t.7
          i32.store
        end
        local.get $t.5
        local.get $n.1
        local.get $n.1
        i64.mul
        i64.store
        local.get $t.5
        local.get $later.1
        i32.store offset=8
        local.get $n.1
        i64.const -1
        i64.add
        local.set $n.1
        local.get $t.5
        local.set $later.1
        br $again.1
      end
    end
    local.get $result.1
    call $%core-write-list
    local.get $frame
    i32.load offset=4
    if
      local.get $frame
      call $%release
    end
    i32.const 1
    i32.const 1024
    i32.const 8
    i32.add
    i32.const 1024
    i32.load
    call $%write-bytes
    i32.const 0
    local.get $frame
    i32.const 16
    i32.add
    global.set $stack-pointer
    return
  )
)
