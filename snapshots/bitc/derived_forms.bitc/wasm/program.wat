(module
  (memory (export "memory") 513 65535)
  (global $stack-pointer (mut i32) (i32.const 33572864))
  (table 4 4 funcref)
  (elem (i32.const 1) func $bitc.main.main.t.2 $bitc.main.main.t.5 $bitc.main.main.t.10)
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1032)
    "\07\00\00\00\00\00\00\00p\00\00\00r\00\00\00o\00\00\00g\00\00\00r\00\00\00a\00\00\00m" ;; $start.text.1 at 1032
  )

  (func $bitc.main.main.t.2 (param $self i32) (result i32)
    local.get $self
    i32.load offset=4
    i32.load8_u
    i32.eqz
    if
      call $%trap-a-letrec-variable-was-used-before-its-initialiser-ended
      unreachable
    end
    local.get $self
    i32.load offset=8
    i32.load offset=4
    return
  )

  (func $bitc.main.main.t.5 (param $self i32) (result i32)
    (local $t.4 i32)
    local.get $self
    i32.load offset=4
    i32.load
    local.tee $t.4
    local.get $t.4
    i32.load
    return_call_indirect (param i32) (result i32)
  )

  (func $bitc.main.main.t.10 (param $self i32) (result i32)
    (local $sum/t.7 i32)
    (local $i i32)
    (local $result.1 i32)
    local.get $self
    i32.load offset=4
    local.set $sum/t.7
    local.get $self
    i32.load offset=8
    local.set $i
    local.get $sum/t.7
    local.get $sum/t.7
    i32.load
    call_indirect (param i32) (result i32)
    local.set $sum/t.7
    i32.const 1024
    i32.const 1024
    i32.load
    i32.const 1
    i32.add
    i32.store
    block $sign_of_number<int32>.1
      block $else.1
        local.get $i
        i32.const 0
        i32.lt_s
        br_if $else.1
        local.get $i
        i32.const 0
        i32.gt_s
        br_if $else.1
        i32.const 0
        local.set $result.1
        br $sign_of_number<int32>.1
      end
      local.get $i
      i32.const 0
      i32.lt_s
      if
        i32.const -1
        local.set $result.1
        br $sign_of_number<int32>.1
      end
      i32.const 1
      local.set $result.1
    end
    local.get $sum/t.7
    local.get $result.1
    i32.add
    return
  )

  (func $bitc.main.main (param $argv i32) (result i32)
    (local $i.1 i32)
    (local $sum.2 i32)
    (local $sum.1/t.10 i32)
    (local $t.1 i32)
    (local $frame i32)
    global.get $stack-pointer
    i32.const 56
    i32.sub
    local.tee $frame
    i32.const 18432
    i32.lt_s
    if
      call $%stack-overflow
      unreachable
    end
    local.get $frame
    global.set $stack-pointer
    local.get $frame
    i32.const 0
    i32.store8 offset=8
    local.get $frame
    i32.const 1
    i32.store offset=16
    local.get $frame
    local.get $frame
    i32.const 8
    i32.add
    i32.store offset=20
    local.get $frame
    local.get $frame
    i32.store offset=24
    local.get $frame
    local.get $frame
    i32.const 16
    i32.add
    i32.store
    local.get $frame
    i32.const 10
    i32.store offset=4
    local.get $frame
    i32.const 1
    i32.store8 offset=8
    i32.const -2
    local.set $i.1
    local.get $frame
    i32.const 0
    i32.store offset=32
    local.get $frame
    i32.const 0
    i32.store offset=36
    local.get $frame
    i32.const 2
    i32.store offset=48
    local.get $frame
    local.get $frame
    i32.store offset=52
    local.get $frame
    i32.const 48
    i32.add
    local.set $sum.2
    loop $loop.1
      local.get $i.1
      i32.const 5
      i32.eq
      if
        local.get $sum.2
        local.get $sum.2
        i32.load
        call_indirect (param i32) (result i32)
        local.set $sum.1/t.10
        local.get $frame
        i32.load offset=36
        if
          local.get $frame
          i32.const 32
          i32.add
          call $%release
        end
        local.get $sum.1/t.10
        local.get $frame
        i32.const 56
        i32.add
        global.set $stack-pointer
        return
      end
      local.get $frame
      i32.load offset=32
      local.tee $sum.1/t.10
      i32.const 16
      i32.add
      local.tee $t.1
      local.get $frame
      i32.load offset=36
      i32.gt_u
      if
        local.get $frame
        i32.const 32
        i32.add
        i32.const 16
        call $%allocate
        local.set $sum.1/t.10
      else
        local.get $frame
        local.get $t.1
        i32.store offset=32
      end
      local.get $sum.1/t.10
      i32.const 3
      i32.store
      local.get $sum.1/t.10
      local.get $sum.2
      i32.store offset=4
      local.get $sum.1/t.10
      local.get $i.1
      i32.store offset=8
      local.get $sum.1/t.10
      local.set $sum.2
      local.get $i.1
      i32.const 1
      i32.add
      local.set $i.1
      br $loop.1
    end
    unreachable
  )

  (func $start (result i32)
    (local $t.3/t.1 i32)
    (local $argv i32)
    (local $t.4 i32)
    (local $frame i32)
    global.get $stack-pointer
    i32.const 16
    i32.sub
    local.tee $frame
    i32.const 18432
    i32.lt_s
    if
      call $%stack-overflow
      unreachable
    end
    local.get $frame
    global.set $stack-pointer
    i32.const 1024
    i32.const 0
    i32.store
    local.get $frame
    i32.const 0
    i32.store
    local.get $frame
    i32.const 0
    i32.store offset=4
    i32.const 16
    local.set $t.3/t.1
    local.get $frame
    i32.load
    local.tee $argv
    local.get $t.3/t.1
    i32.add
    local.set $t.4
    local.get $t.3/t.1
    local.get $frame
    i32.load offset=4
    local.get $argv
    i32.sub
    i32.gt_u
    if
      local.get $frame
      local.get $t.3/t.1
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
    i32.const 1032
    i32.store offset=8
    local.get $argv
    call $bitc.main.main
    local.set $t.3/t.1
    local.get $frame
    i32.load offset=4
    if
      local.get $frame
      call $%release
    end
    local.get $t.3/t.1
    i32.const 255
    i32.and
    local.get $frame
    i32.const 16
    i32.add
    global.set $stack-pointer
    return
  )
)
