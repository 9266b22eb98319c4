(module
  (memory (export "memory") 513 65535)
  (global $stack-pointer (mut i32) (i32.const 33572808))
  (table 4 4 funcref)
  (elem (i32.const 1) func $start.t.3 $start.t.6 $start.t.9)
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1024)
    "\07\00\00\00\00\00\00\00p\00\00\00r\00\00\00o\00\00\00g\00\00\00r\00\00\00a\00\00\00m\00\00\00\00\00\00\00" ;; $start.text.1 at 1024
    "\01\00\00\00\00\00\00\00" ;; $start.t.3.closure at 1064
    "\02" ;; $start.t.6.closure at 1072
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
    (local $t.4/t.7/... i32)
    (local $argv/t.8/... i32)
    (local $t.5/vector.1/... i32)
    (local $frame i32)
    global.get $stack-pointer
    i32.const 48
    i32.sub
    local.tee $frame
    i32.const 18376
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
    local.set $t.4/t.7/...
    local.get $frame
    i32.load
    local.tee $argv/t.8/...
    local.get $t.4/t.7/...
    i32.add
    local.set $t.5/vector.1/...
    local.get $t.4/t.7/...
    local.get $frame
    i32.load offset=4
    local.get $argv/t.8/...
    i32.sub
    i32.gt_u
    if
      local.get $frame
      local.get $t.4/t.7/...
      call $%allocate
      local.set $argv/t.8/...
    else
      local.get $frame
      local.get $t.5/vector.1/...
      i32.store
    end
    local.get $argv/t.8/...
    i32.const 1
    i32.store
    local.get $argv/t.8/...
    i32.const 1024
    i32.store offset=8
    local.get $frame
    i32.load offset=4
    if
      local.get $frame
      call $%release
    end
    local.get $frame
    i32.const 1
    i32.store offset=16
    local.get $frame
    i32.const 0
    i32.store offset=24
    local.get $frame
    i32.const 0
    i32.store offset=28
    i32.const 24
    local.set $t.4/t.7/...
    local.get $frame
    i32.load offset=24
    local.tee $t.5/vector.1/...
    local.get $t.4/t.7/...
    i32.add
    local.set $argv/t.8/...
    local.get $t.4/t.7/...
    local.get $frame
    i32.load offset=28
    local.get $t.5/vector.1/...
    i32.sub
    i32.gt_u
    if
      local.get $frame
      i32.const 24
      i32.add
      local.get $t.4/t.7/...
      call $%allocate
      local.set $t.5/vector.1/...
    else
      local.get $frame
      local.get $argv/t.8/...
      i32.store offset=24
    end
    local.get $t.5/vector.1/...
    i32.const 3
    i32.store
    local.get $t.5/vector.1/...
    i32.const 1064
    i32.store offset=8
    local.get $t.5/vector.1/...
    i32.const 1072
    i32.store offset=12
    local.get $frame
    i32.const 3
    i32.store offset=40
    local.get $frame
    local.get $frame
    i32.const 16
    i32.add
    i32.store offset=44
    local.get $t.5/vector.1/...
    local.get $frame
    i32.const 40
    i32.add
    i32.store offset=16
    local.get $frame
    i32.const 2
    i32.store offset=16
    local.get $t.5/vector.1/...
    i32.load offset=16
    local.set $t.4/t.7/...
    local.get $t.5/vector.1/...
    i32.load offset=12
    local.set $argv/t.8/...
    local.get $t.5/vector.1/...
    i32.load offset=8
    local.set $t.5/vector.1/...
    local.get $frame
    i32.load offset=28
    if
      local.get $frame
      i32.const 24
      i32.add
      call $%release
    end
    local.get $t.4/t.7/...
    local.get $argv/t.8/...
    local.get $t.5/vector.1/...
    i32.const 0
    local.get $t.5/vector.1/...
    i32.load
    call_indirect (param i32 i32) (result i32)
    local.get $argv/t.8/...
    i32.load
    call_indirect (param i32 i32) (result i32)
    local.get $t.4/t.7/...
    i32.load
    call_indirect (param i32 i32) (result i32)
    i32.const 255
    i32.and
    local.get $frame
    i32.const 48
    i32.add
    global.set $stack-pointer
    return
  )
)
