(module
  (memory (export "memory") 513 65535)
  (global $stack-pointer (mut i32) (i32.const 33572904))
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1024)
    "\01\00\00\00\00\00\00\00\0a" ;; $show-result.text.1 at 1024
  )

  (func $range (param $n i64) (param $r.1 i32) (result i32)
    (local $rest i32)
    (local $t.4 i32)
    (local $t.6 i32)
    local.get $n
    i64.eqz
    if
      i32.const 0
      return
    end
    local.get $n
    i64.const -1
    i64.add
    local.get $r.1
    call $range
    local.set $rest
    local.get $r.1
    i32.load
    local.tee $t.4
    i32.const 16
    i32.add
    local.tee $t.6
    local.get $r.1
    i32.load offset=4
    i32.gt_u
    if
      local.get $r.1
      i32.const 16
      call $%allocate
      local.set $t.4
    else
      local.get $r.1
      local.get $t.6
      i32.store
    end
    local.get $t.4
    local.get $n
    i64.store
    local.get $t.4
    local.get $rest
    i32.store offset=8
    local.get $t.4
    return
  )

  (func $show-result (result i32)
    (local $n.1 i64)
    (local $last.1 i32)
    (local $sizes.1 i32)
    (local $result.2 i32)
    (local $result.1 i64)
    (local $next.1 i32)
    (local $t.10 i32)
    (local $t.12 i32)
    (local $frame i32)
    global.get $stack-pointer
    i32.const 48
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
    local.get $frame
    i64.const 1
    i64.store offset=16
    local.get $frame
    i32.const 0
    i32.store offset=24
    local.get $frame
    i32.const 0
    i32.store offset=32
    local.get $frame
    i32.const 0
    i32.store offset=36
    i64.const 3
    local.set $n.1
    local.get $frame
    i32.const 16
    i32.add
    local.set $last.1
    i32.const 0
    local.set $sizes.1
    i32.const 0
    local.set $result.2
    block $top-level.1
      loop $again.1
        local.get $last.1
        i32.eqz
        if
          call $%trap-head-of-an-empty-list
          unreachable
        else
          local.get $last.1
          i64.load
          local.set $result.1
        end
        local.get $n.1
        i64.eqz
        if
          local.get $sizes.1
          local.set $result.2
          local.get $frame
          i32.load offset=4
          if
            local.get $frame
            call $%release
          end
          br $top-level.1
        end
        local.get $frame
        i32.load offset=4
        if
          local.get $frame
          call $%release
        end
        local.get $result.1
        i64.const 1
        i64.add
        local.get $frame
        call $range
        local.set $next.1
        local.get $frame
        i32.load offset=32
        local.tee $t.10
        i32.const 16
        i32.add
        local.tee $t.12
        local.get $frame
        i32.load offset=36
        i32.gt_u
        if
          local.get $frame
          i32.const 32
          i32.add
          i32.const 16
          call $%allocate
          local.set $t.10
        else
          local.get $frame
          local.get $t.12
          i32.store offset=32
        end
        local.get $t.10
        local.get $result.1
        i64.store
        local.get $t.10
        local.get $sizes.1
        i32.store offset=8
        local.get $n.1
        i64.const -1
        i64.add
        local.set $n.1
        local.get $next.1
        local.set $last.1
        local.get $t.10
        local.set $sizes.1
        br $again.1
      end
    end
    local.get $result.2
    call $%core-write-list
    local.get $frame
    i32.load offset=36
    if
      local.get $frame
      i32.const 32
      i32.add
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
    i32.const 48
    i32.add
    global.set $stack-pointer
    return
  )
)
