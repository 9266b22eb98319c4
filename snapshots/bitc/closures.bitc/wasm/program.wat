(module
  (memory (export "memory") 513 65535)
  (global $stack-pointer (mut i32) (i32.const 33572768))
  (table 4 4 funcref)
  (elem (i32.const 1) func $start.t.3 $start.t.6 $start.t.9)
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1024)
    "\01\00\00\00\00\00\00\00" ;; $start.t.3.closure at 1024
    "\02" ;; $start.t.6.closure at 1032
  )

  (func $start.t.3 (param $self i32) (param $x.1 i32) (result i32)
    local.get $x.1
    i32.const 1
    i32.add
    return
  )

  (func $start.t.6 (param $self i32) (param $x.2 i32) (result i32)
    local.get $x.2
    i32.const 20
    i32.add
    return
  )

  (func $start.t.9 (param $self i32) (param $x.3 i32) (result i32)
    local.get $self
    i32.load offset=4
    i32.load
    local.get $x.3
    i32.mul
    return
  )

  (func $start (result i32)
    (local $t.4/t.14 i32)
    (local $vector.1/t.20 i32)
    (local $t.5/t.17 i32)
    (local $frame i32)
    global.get $stack-pointer
    i32.const 32
    i32.sub
    local.tee $frame
    i32.const 18336
    i32.lt_s
    if
      call $%stack-overflow
      unreachable
    end
    local.get $frame
    global.set $stack-pointer
    local.get $frame
    i32.const 1
    i32.store
    local.get $frame
    i32.const 0
    i32.store offset=8
    local.get $frame
    i32.const 0
    i32.store offset=12
    i32.const 24
    local.set $t.4/t.14
    local.get $frame
    i32.load offset=8
    local.tee $vector.1/t.20
    local.get $t.4/t.14
    i32.add
    local.set $t.5/t.17
    local.get $t.4/t.14
    local.get $frame
    i32.load offset=12
    local.get $vector.1/t.20
    i32.sub
    i32.gt_u
    if
      local.get $frame
      i32.const 8
      i32.add
      local.get $t.4/t.14
      call $%allocate
      local.set $vector.1/t.20
    else
      local.get $frame
      local.get $t.5/t.17
      i32.store offset=8
    end
    local.get $vector.1/t.20
    i32.const 3
    i32.store
    local.get $vector.1/t.20
    i32.const 1024
    i32.store offset=8
    local.get $vector.1/t.20
    i32.const 1032
    i32.store offset=12
    local.get $frame
    i32.const 3
    i32.store offset=24
    local.get $frame
    local.get $frame
    i32.store offset=28
    local.get $vector.1/t.20
    local.get $frame
    i32.const 24
    i32.add
    i32.store offset=16
    local.get $frame
    i32.const 2
    i32.store
    local.get $vector.1/t.20
    i32.load offset=16
    local.set $t.4/t.14
    local.get $vector.1/t.20
    i32.load offset=12
    local.set $t.5/t.17
    local.get $vector.1/t.20
    i32.load offset=8
    local.set $vector.1/t.20
    local.get $frame
    i32.load offset=12
    if
      local.get $frame
      i32.const 8
      i32.add
      call $%release
    end
    local.get $t.4/t.14
    local.get $t.5/t.17
    local.get $vector.1/t.20
    i32.const 0
    local.get $vector.1/t.20
    i32.load
    call_indirect (param i32 i32) (result i32)
    local.get $t.5/t.17
    i32.load
    call_indirect (param i32 i32) (result i32)
    local.get $t.4/t.14
    i32.load
    call_indirect (param i32 i32) (result i32)
    i32.const 255
    i32.and
    local.get $frame
    i32.const 32
    i32.add
    global.set $stack-pointer
    return
  )
)
