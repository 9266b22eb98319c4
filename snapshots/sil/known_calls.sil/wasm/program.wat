(module
  (memory (export "memory") 1 65535)
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))

  (func $report.2 (param $part.1 i32) (result i32)
    (local $t.1/t.12 i32)
    (local $t.7/t.6 i32)
    (local $t.10/t.8 i32)
    (local $t.4/t.5 i32)
    local.get $part.1
    i32.load offset=8
    local.tee $t.1/t.12
    i32.load
    i32.eqz
    if
      i32.const 1048
      i32.load
      local.set $t.7/t.6
      i32.const 17648
      i32.load
      local.tee $t.10/t.8
      i32.const 16
      i32.add
      local.tee $t.4/t.5
      i32.const 17648
      i32.load offset=4
      i32.gt_u
      if
        i32.const 17648
        i32.const 16
        call $%allocate
        local.set $t.10/t.8
      else
        i32.const 17648
        local.get $t.4/t.5
        i32.store
      end
      local.get $t.10/t.8
      i32.const 1
      i32.store
      local.get $t.10/t.8
      local.get $part.1
      i32.store offset=4
      local.get $t.10/t.8
      local.get $t.7/t.6
      i32.store offset=8
      i32.const 2
      local.get $t.10/t.8
      call $%core-print
      i32.const 2
      i32.const 10
      call $%write-byte
      local.get $t.10/t.8
      return
    end
    local.get $t.1/t.12
    i32.load offset=4
    local.set $t.4/t.5
    i32.const 1040
    i32.load
    local.set $t.7/t.6
    i32.const 17648
    i32.load
    local.tee $t.10/t.8
    i32.const 16
    i32.add
    local.tee $t.1/t.12
    i32.const 17648
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17648
      i32.const 16
      call $%allocate
      local.set $t.10/t.8
    else
      i32.const 17648
      local.get $t.1/t.12
      i32.store
    end
    local.get $t.10/t.8
    i32.const 1
    i32.store
    local.get $t.10/t.8
    local.get $t.4/t.5
    i32.store offset=4
    local.get $t.10/t.8
    local.get $t.7/t.6
    i32.store offset=8
    i32.const 2
    local.get $t.10/t.8
    call $%core-print
    i32.const 2
    i32.const 10
    call $%write-byte
    local.get $t.10/t.8
    return
  )

  (func $start (result i32)
    (local $t.1/t.10 i32)
    (local $t.22/t.4/... i32)
    (local $t.2/t.23/... i32)
    (local $t.3/t.24/... i32)
    i32.const 0
    call $%core-make-naturals
    i32.const 1024
    i32.load
    local.set $t.1/t.10
    i32.const 17648
    i32.load
    local.tee $t.22/t.4/...
    i32.const 16
    i32.add
    local.tee $t.2/t.23/...
    i32.const 17648
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17648
      i32.const 16
      call $%allocate
      local.set $t.22/t.4/...
    else
      i32.const 17648
      local.get $t.2/t.23/...
      i32.store
    end
    local.get $t.22/t.4/...
    i32.const 1
    i32.store
    local.get $t.22/t.4/...
    local.get $t.1/t.10
    i32.store offset=4
    local.get $t.22/t.4/...
    local.get $t.1/t.10
    i32.store offset=8
    i32.const 17648
    i32.load
    local.tee $t.2/t.23/...
    i32.const 16
    i32.add
    local.tee $t.3/t.24/...
    i32.const 17648
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17648
      i32.const 16
      call $%allocate
      local.set $t.2/t.23/...
    else
      i32.const 17648
      local.get $t.3/t.24/...
      i32.store
    end
    local.get $t.2/t.23/...
    i32.const 1
    i32.store
    local.get $t.2/t.23/...
    local.get $t.22/t.4/...
    i32.store offset=4
    local.get $t.2/t.23/...
    local.get $t.1/t.10
    i32.store offset=8
    i32.const 17648
    i32.load
    local.tee $t.3/t.24/...
    i32.const 16
    i32.add
    local.tee $t.22/t.4/...
    i32.const 17648
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17648
      i32.const 16
      call $%allocate
      local.set $t.3/t.24/...
    else
      i32.const 17648
      local.get $t.22/t.4/...
      i32.store
    end
    local.get $t.3/t.24/...
    i32.const 1
    i32.store
    local.get $t.3/t.24/...
    local.get $t.2/t.23/...
    i32.store offset=4
    local.get $t.3/t.24/...
    local.get $t.1/t.10
    i32.store offset=8
    i32.const 17648
    i32.load
    local.tee $t.22/t.4/...
    i32.const 16
    i32.add
    local.tee $t.2/t.23/...
    i32.const 17648
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17648
      i32.const 16
      call $%allocate
      local.set $t.22/t.4/...
    else
      i32.const 17648
      local.get $t.2/t.23/...
      i32.store
    end
    local.get $t.22/t.4/...
    i32.const 1
    i32.store
    local.get $t.22/t.4/...
    local.get $t.3/t.24/...
    i32.store offset=4
    local.get $t.22/t.4/...
    local.get $t.1/t.10
    i32.store offset=8
    i32.const 1040
    local.get $t.22/t.4/...
    i32.store
    i32.const 17648
    i32.load
    local.tee $t.2/t.23/...
    i32.const 16
    i32.add
    local.tee $t.3/t.24/...
    i32.const 17648
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17648
      i32.const 16
      call $%allocate
      local.set $t.2/t.23/...
    else
      i32.const 17648
      local.get $t.3/t.24/...
      i32.store
    end
    local.get $t.2/t.23/...
    i32.const 1
    i32.store
    local.get $t.2/t.23/...
    local.get $t.1/t.10
    i32.store offset=4
    local.get $t.2/t.23/...
    local.get $t.1/t.10
    i32.store offset=8
    i32.const 1048
    local.get $t.2/t.23/...
    i32.store
    i32.const 17648
    i32.load
    local.tee $t.22/t.4/...
    i32.const 16
    i32.add
    local.tee $t.3/t.24/...
    i32.const 17648
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17648
      i32.const 16
      call $%allocate
      local.set $t.22/t.4/...
    else
      i32.const 17648
      local.get $t.3/t.24/...
      i32.store
    end
    local.get $t.22/t.4/...
    i32.const 1
    i32.store
    local.get $t.22/t.4/...
    local.get $t.1/t.10
    i32.store offset=4
    local.get $t.22/t.4/...
    local.get $t.1/t.10
    i32.store offset=8
    i32.const 17648
    i32.load
    local.tee $t.2/t.23/...
    i32.const 16
    i32.add
    local.tee $t.3/t.24/...
    i32.const 17648
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17648
      i32.const 16
      call $%allocate
      local.set $t.2/t.23/...
    else
      i32.const 17648
      local.get $t.3/t.24/...
      i32.store
    end
    local.get $t.2/t.23/...
    i32.const 1
    i32.store
    local.get $t.2/t.23/...
    local.get $t.22/t.4/...
    i32.store offset=4
    local.get $t.2/t.23/...
    local.get $t.1/t.10
    i32.store offset=8
    i32.const 17648
    i32.load
    local.tee $t.3/t.24/...
    i32.const 16
    i32.add
    local.tee $t.22/t.4/...
    i32.const 17648
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17648
      i32.const 16
      call $%allocate
      local.set $t.3/t.24/...
    else
      i32.const 17648
      local.get $t.22/t.4/...
      i32.store
    end
    local.get $t.3/t.24/...
    i32.const 1
    i32.store
    local.get $t.3/t.24/...
    local.get $t.1/t.10
    i32.store offset=4
    local.get $t.3/t.24/...
    local.get $t.2/t.23/...
    i32.store offset=8
    i32.const 1056
    local.get $t.3/t.24/...
    i32.store
    i32.const 1056
    i32.load
    call $report.2
    local.set $t.22/t.4/...
    i32.const 2
    local.get $t.1/t.10
    call $%core-print
    i32.const 2
    i32.const 10
    call $%write-byte
    local.get $t.1/t.10
    call $report.2
    local.set $t.2/t.23/...
    i32.const 17648
    i32.load
    local.tee $t.3/t.24/...
    i32.const 16
    i32.add
    local.tee $t.1/t.10
    i32.const 17648
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17648
      i32.const 16
      call $%allocate
      local.set $t.3/t.24/...
    else
      i32.const 17648
      local.get $t.1/t.10
      i32.store
    end
    local.get $t.3/t.24/...
    i32.const 1
    i32.store
    local.get $t.3/t.24/...
    local.get $t.22/t.4/...
    i32.store offset=4
    local.get $t.3/t.24/...
    local.get $t.2/t.23/...
    i32.store offset=8
    i32.const 1
    local.get $t.3/t.24/...
    call $%core-print
    i32.const 1
    i32.const 10
    call $%write-byte
    i32.const 0
    return
  )
)
