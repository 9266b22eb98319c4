(module
  (memory (export "memory") 1 65535)
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))

  (func $left-env (param $env i32) (result i32)
    local.get $env
    i32.load offset=4
    return
  )

  (func $left-right-env (param $env i32) (result i32)
    local.get $env
    i32.load offset=8
    i32.load offset=4
    return
  )

  (func $start (result i32)
    (local $t.11/t.9/... i32)
    (local $t.13/t.2/... i32)
    (local $t.1/t.16/... i32)
    (local $t.4/t.6 i32)
    (local $t.5/t.19/... i32)
    (local $t.8/t.23/... i32)
    i32.const 20
    call $%core-make-naturals
    i32.const 1024
    i32.load
    local.set $t.11/t.9/...
    i32.const 17656
    i32.load
    local.tee $t.13/t.2/...
    i32.const 16
    i32.add
    local.tee $t.1/t.16/...
    i32.const 17656
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17656
      i32.const 16
      call $%allocate
      local.set $t.13/t.2/...
    else
      i32.const 17656
      local.get $t.1/t.16/...
      i32.store
    end
    local.get $t.13/t.2/...
    i32.const 3
    i32.store
    local.get $t.13/t.2/...
    local.get $t.11/t.9/...
    i32.store offset=4
    local.get $t.13/t.2/...
    local.get $t.11/t.9/...
    i32.store offset=8
    i32.const 1040
    local.get $t.13/t.2/...
    i32.store
    i32.const 17656
    i32.load
    local.tee $t.1/t.16/...
    i32.const 16
    i32.add
    local.tee $t.13/t.2/...
    i32.const 17656
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17656
      i32.const 16
      call $%allocate
      local.set $t.1/t.16/...
    else
      i32.const 17656
      local.get $t.13/t.2/...
      i32.store
    end
    local.get $t.1/t.16/...
    i32.const 4
    i32.store
    local.get $t.1/t.16/...
    local.get $t.11/t.9/...
    i32.store offset=4
    local.get $t.1/t.16/...
    local.get $t.11/t.9/...
    i32.store offset=8
    i32.const 1048
    local.get $t.1/t.16/...
    i32.store
    i32.const 1040
    i32.load
    local.set $t.13/t.2/...
    i32.const 17656
    i32.load
    local.tee $t.1/t.16/...
    i32.const 16
    i32.add
    local.tee $t.4/t.6
    i32.const 17656
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17656
      i32.const 16
      call $%allocate
      local.set $t.1/t.16/...
    else
      i32.const 17656
      local.get $t.4/t.6
      i32.store
    end
    local.get $t.1/t.16/...
    i32.const 1
    i32.store
    local.get $t.1/t.16/...
    local.get $t.13/t.2/...
    i32.store offset=4
    local.get $t.1/t.16/...
    local.get $t.11/t.9/...
    i32.store offset=8
    i32.const 1056
    local.get $t.1/t.16/...
    i32.store
    i32.const 1056
    i32.load
    local.set $t.4/t.6
    i32.const 1048
    i32.load
    local.set $t.13/t.2/...
    i32.const 17656
    i32.load
    local.tee $t.1/t.16/...
    i32.const 16
    i32.add
    local.tee $t.5/t.19/...
    i32.const 17656
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17656
      i32.const 16
      call $%allocate
      local.set $t.1/t.16/...
    else
      i32.const 17656
      local.get $t.5/t.19/...
      i32.store
    end
    local.get $t.1/t.16/...
    i32.const 1
    i32.store
    local.get $t.1/t.16/...
    local.get $t.4/t.6
    i32.store offset=4
    local.get $t.1/t.16/...
    local.get $t.13/t.2/...
    i32.store offset=8
    i32.const 1064
    local.get $t.1/t.16/...
    i32.store
    i32.const 1032
    i32.load
    local.tee $t.5/t.19/...
    i32.load offset=48
    local.set $t.13/t.2/...
    i32.const 17656
    i32.load
    local.tee $t.1/t.16/...
    i32.const 16
    i32.add
    local.tee $t.8/t.23/...
    i32.const 17656
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17656
      i32.const 16
      call $%allocate
      local.set $t.1/t.16/...
    else
      i32.const 17656
      local.get $t.8/t.23/...
      i32.store
    end
    local.get $t.1/t.16/...
    i32.const 1
    i32.store
    local.get $t.1/t.16/...
    local.get $t.13/t.2/...
    i32.store offset=4
    local.get $t.1/t.16/...
    local.get $t.11/t.9/...
    i32.store offset=8
    local.get $t.5/t.19/...
    i32.load offset=88
    local.set $t.8/t.23/...
    i32.const 17656
    i32.load
    local.tee $t.13/t.2/...
    i32.const 16
    i32.add
    local.tee $t.11/t.9/...
    i32.const 17656
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17656
      i32.const 16
      call $%allocate
      local.set $t.13/t.2/...
    else
      i32.const 17656
      local.get $t.11/t.9/...
      i32.store
    end
    local.get $t.13/t.2/...
    i32.const 1
    i32.store
    local.get $t.13/t.2/...
    local.get $t.8/t.23/...
    i32.store offset=4
    local.get $t.13/t.2/...
    local.get $t.1/t.16/...
    i32.store offset=8
    i32.const 1064
    i32.load
    local.get $t.13/t.2/...
    i32.const 17656
    call $%core-run
    local.set $t.5/t.19/...
    local.get $t.4/t.6
    local.get $t.13/t.2/...
    i32.const 17656
    call $%core-run
    local.set $t.11/t.9/...
    i32.const 17656
    i32.load
    local.tee $t.8/t.23/...
    i32.const 16
    i32.add
    local.tee $t.1/t.16/...
    i32.const 17656
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17656
      i32.const 16
      call $%allocate
      local.set $t.8/t.23/...
    else
      i32.const 17656
      local.get $t.1/t.16/...
      i32.store
    end
    local.get $t.8/t.23/...
    i32.const 1
    i32.store
    local.get $t.8/t.23/...
    local.get $t.5/t.19/...
    i32.store offset=4
    local.get $t.8/t.23/...
    local.get $t.11/t.9/...
    i32.store offset=8
    i32.const 1
    local.get $t.8/t.23/...
    call $%core-print
    i32.const 1
    i32.const 10
    call $%write-byte
    i32.const 0
    return
  )
)
