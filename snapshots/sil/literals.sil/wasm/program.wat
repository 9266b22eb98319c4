(module
  (memory (export "memory") 1 65535)
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1048)
    "\02\00\00\00\00\00\00\00h\00\00\00i" ;; $start.text.1 at 1048
  )

  (func $start (result i32)
    (local $t.1/t.19 i32)
    (local $t.15/t.8/... i32)
    (local $t.2/t.16 i32)
    (local $t.3/t.6 i32)
    (local $t.17 i32)
    (local $t.4/t.18 i32)
    i32.const 105
    call $%core-make-naturals
    i32.const 1024
    i32.load
    local.set $t.1/t.19
    i32.const 17648
    i32.load
    local.tee $t.15/t.8/...
    i32.const 16
    i32.add
    local.tee $t.2/t.16
    i32.const 17648
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17648
      i32.const 16
      call $%allocate
      local.set $t.15/t.8/...
    else
      i32.const 17648
      local.get $t.2/t.16
      i32.store
    end
    local.get $t.15/t.8/...
    i32.const 1
    i32.store
    local.get $t.15/t.8/...
    local.get $t.1/t.19
    i32.store offset=4
    local.get $t.15/t.8/...
    local.get $t.1/t.19
    i32.store offset=8
    i32.const 17648
    i32.load
    local.tee $t.2/t.16
    i32.const 16
    i32.add
    local.tee $t.3/t.6
    i32.const 17648
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17648
      i32.const 16
      call $%allocate
      local.set $t.2/t.16
    else
      i32.const 17648
      local.get $t.3/t.6
      i32.store
    end
    local.get $t.2/t.16
    i32.const 1
    i32.store
    local.get $t.2/t.16
    local.get $t.15/t.8/...
    i32.store offset=4
    local.get $t.2/t.16
    local.get $t.1/t.19
    i32.store offset=8
    i32.const 1048
    call $%core-make-string
    local.set $t.3/t.6
    i32.const 1032
    i32.load
    i32.load offset=60
    local.set $t.15/t.8/...
    i32.const 17648
    i32.load
    local.tee $t.17
    i32.const 16
    i32.add
    local.tee $t.4/t.18
    i32.const 17648
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17648
      i32.const 16
      call $%allocate
      local.set $t.17
    else
      i32.const 17648
      local.get $t.4/t.18
      i32.store
    end
    local.get $t.17
    i32.const 1
    i32.store
    local.get $t.17
    local.get $t.15/t.8/...
    i32.store offset=4
    local.get $t.17
    local.get $t.1/t.19
    i32.store offset=8
    i32.const 17648
    i32.load
    local.tee $t.4/t.18
    i32.const 16
    i32.add
    local.tee $t.15/t.8/...
    i32.const 17648
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17648
      i32.const 16
      call $%allocate
      local.set $t.4/t.18
    else
      i32.const 17648
      local.get $t.15/t.8/...
      i32.store
    end
    local.get $t.4/t.18
    i32.const 1
    i32.store
    local.get $t.4/t.18
    local.get $t.3/t.6
    i32.store offset=4
    local.get $t.4/t.18
    local.get $t.17
    i32.store offset=8
    i32.const 17648
    i32.load
    local.tee $t.1/t.19
    i32.const 16
    i32.add
    local.tee $t.15/t.8/...
    i32.const 17648
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17648
      i32.const 16
      call $%allocate
      local.set $t.1/t.19
    else
      i32.const 17648
      local.get $t.15/t.8/...
      i32.store
    end
    local.get $t.1/t.19
    i32.const 1
    i32.store
    local.get $t.1/t.19
    local.get $t.2/t.16
    i32.store offset=4
    local.get $t.1/t.19
    local.get $t.4/t.18
    i32.store offset=8
    i32.const 1040
    local.get $t.1/t.19
    i32.store
    i32.const 1
    i32.const 1040
    i32.load
    call $%core-print
    i32.const 1
    i32.const 10
    call $%write-byte
    i32.const 0
    return
  )
)
