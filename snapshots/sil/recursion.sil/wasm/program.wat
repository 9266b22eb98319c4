(module
  (memory (export "memory") 1 65535)
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1096)
    "\03\00\00\00\00\00\00\00a\00\00\00b\00\00\00c" ;; $start.text.1 at 1096
  )

  (func $fix.1 (param $env.2 i32) (result i32)
    (local $env.1 i32)
    (local $result.1 i32)
    (local $t.2/t.24/... i32)
    (local $t.5/t.23/... i32)
    (local $t.12/t.10/... i32)
    (local $t.3/t.8/... i32)
    (local $t.4/t.26/... i32)
    (local $t.28/t.9/... i32)
    (local $t.6/left.1/... i32)
    local.get $env.2
    local.set $env.1
    loop $again
      local.get $env.1
      i32.load offset=8
      i32.load offset=4
      local.tee $t.2/t.24/...
      i32.load offset=8
      local.set $t.5/t.23/...
      i32.const 17704
      i32.load
      local.tee $t.12/t.10/...
      i32.const 16
      i32.add
      local.tee $t.3/t.8/...
      i32.const 17704
      i32.load offset=4
      i32.gt_u
      if
        i32.const 17704
        i32.const 16
        call $%allocate
        local.set $t.12/t.10/...
      else
        i32.const 17704
        local.get $t.3/t.8/...
        i32.store
      end
      local.get $t.12/t.10/...
      i32.const 1
      i32.store
      local.get $t.12/t.10/...
      local.get $t.2/t.24/...
      i32.store offset=4
      local.get $t.12/t.10/...
      local.get $t.5/t.23/...
      i32.store offset=8
      local.get $t.2/t.24/...
      i32.load offset=4
      local.set $t.3/t.8/...
      block $switch-end.1
        block $case.7
          block $case.6
            block $case.5
              block $case.4
                block $case.3
                  block $case.2
                    block $case.1
                      local.get $t.3/t.8/...
                      i32.load
                      i32.const 1
                      i32.sub
                      br_table $case.6 $case.7 $case.1 $case.2 $case.3 $case.4 $case.5 $case.7
                    end
                    local.get $t.12/t.10/...
                    call $fix.1
                    local.set $result.1
                    br $switch-end.1
                  end
                  local.get $t.12/t.10/...
                  i32.load offset=4
                  local.get $t.12/t.10/...
                  i32.load offset=8
                  i32.load offset=4
                  call $main.3
                  local.set $result.1
                  br $switch-end.1
                end
                i32.const 1040
                i32.load
                local.set $t.5/t.23/...
                i32.const 17704
                i32.load
                local.tee $t.2/t.24/...
                i32.const 16
                i32.add
                local.tee $t.4/t.26/...
                i32.const 17704
                i32.load offset=4
                i32.gt_u
                if
                  i32.const 17704
                  i32.const 16
                  call $%allocate
                  local.set $t.2/t.24/...
                else
                  i32.const 17704
                  local.get $t.4/t.26/...
                  i32.store
                end
                local.get $t.2/t.24/...
                i32.const 1
                i32.store
                local.get $t.2/t.24/...
                local.get $t.5/t.23/...
                i32.store offset=4
                local.get $t.2/t.24/...
                local.get $t.12/t.10/...
                i32.store offset=8
                local.get $t.12/t.10/...
                i32.load offset=8
                i32.load offset=4
                local.tee $t.4/t.26/...
                i32.load offset=8
                local.set $t.5/t.23/...
                i32.const 17704
                i32.load
                local.tee $t.28/t.9/...
                i32.const 16
                i32.add
                local.tee $t.6/left.1/...
                i32.const 17704
                i32.load offset=4
                i32.gt_u
                if
                  i32.const 17704
                  i32.const 16
                  call $%allocate
                  local.set $t.28/t.9/...
                else
                  i32.const 17704
                  local.get $t.6/left.1/...
                  i32.store
                end
                local.get $t.28/t.9/...
                i32.const 1
                i32.store
                local.get $t.28/t.9/...
                local.get $t.2/t.24/...
                i32.store offset=4
                local.get $t.28/t.9/...
                local.get $t.5/t.23/...
                i32.store offset=8
                local.get $t.4/t.26/...
                i32.load offset=4
                local.get $t.28/t.9/...
                call $%core-run
                local.set $result.1
                br $switch-end.1
              end
              i32.const 1048
              i32.load
              local.set $result.1
              br $switch-end.1
            end
            local.get $t.12/t.10/...
            local.set $result.1
            br $switch-end.1
          end
          local.get $t.3/t.8/...
          i32.load offset=4
          local.get $t.12/t.10/...
          call $%core-run
          local.set $t.6/left.1/...
          local.get $t.3/t.8/...
          i32.load offset=8
          local.get $t.12/t.10/...
          call $%core-run
          local.set $t.2/t.24/...
          i32.const 17704
          i32.load
          local.tee $t.5/t.23/...
          i32.const 16
          i32.add
          local.tee $t.4/t.26/...
          i32.const 17704
          i32.load offset=4
          i32.gt_u
          if
            i32.const 17704
            i32.const 16
            call $%allocate
            local.set $t.5/t.23/...
          else
            i32.const 17704
            local.get $t.4/t.26/...
            i32.store
          end
          local.get $t.5/t.23/...
          i32.const 1
          i32.store
          local.get $t.5/t.23/...
          local.get $t.6/left.1/...
          i32.store offset=4
          local.get $t.5/t.23/...
          local.get $t.2/t.24/...
          i32.store offset=8
          local.get $t.5/t.23/...
          local.set $result.1
          br $switch-end.1
        end
        local.get $t.3/t.8/...
        local.set $result.1
      end
      local.get $env.1
      i32.load offset=4
      local.set $t.28/t.9/...
      local.get $result.1
      i32.load offset=8
      local.set $t.12/t.10/...
      i32.const 17704
      i32.load
      local.tee $t.4/t.26/...
      i32.const 16
      i32.add
      local.tee $t.6/left.1/...
      i32.const 17704
      i32.load offset=4
      i32.gt_u
      if
        i32.const 17704
        i32.const 16
        call $%allocate
        local.set $t.4/t.26/...
      else
        i32.const 17704
        local.get $t.6/left.1/...
        i32.store
      end
      local.get $t.4/t.26/...
      i32.const 1
      i32.store
      local.get $t.4/t.26/...
      local.get $t.28/t.9/...
      i32.store offset=4
      local.get $t.4/t.26/...
      local.get $t.12/t.10/...
      i32.store offset=8
      local.get $result.1
      i32.load offset=4
      local.set $t.2/t.24/...
      block $switch-end.2
        block $case.14
          block $case.13
            block $case.12
              block $case.11
                block $case.10
                  block $case.9
                    block $case.8
                      local.get $t.2/t.24/...
                      i32.load
                      i32.const 1
                      i32.sub
                      br_table $case.13 $case.14 $case.8 $case.9 $case.10 $case.11 $case.12 $case.14
                    end
                    local.get $t.4/t.26/...
                    local.set $env.1
                    br $switch-end.2
                  end
                  local.get $t.4/t.26/...
                  i32.load offset=4
                  local.get $t.4/t.26/...
                  i32.load offset=8
                  i32.load offset=4
                  return_call $main.3
                end
                i32.const 1040
                i32.load
                local.set $t.5/t.23/...
                i32.const 17704
                i32.load
                local.tee $t.3/t.8/...
                i32.const 16
                i32.add
                local.tee $t.6/left.1/...
                i32.const 17704
                i32.load offset=4
                i32.gt_u
                if
                  i32.const 17704
                  i32.const 16
                  call $%allocate
                  local.set $t.3/t.8/...
                else
                  i32.const 17704
                  local.get $t.6/left.1/...
                  i32.store
                end
                local.get $t.3/t.8/...
                i32.const 1
                i32.store
                local.get $t.3/t.8/...
                local.get $t.5/t.23/...
                i32.store offset=4
                local.get $t.3/t.8/...
                local.get $t.4/t.26/...
                i32.store offset=8
                local.get $t.4/t.26/...
                i32.load offset=8
                i32.load offset=4
                local.tee $t.28/t.9/...
                i32.load offset=8
                local.set $t.12/t.10/...
                i32.const 17704
                i32.load
                local.tee $t.6/left.1/...
                i32.const 16
                i32.add
                local.tee $t.5/t.23/...
                i32.const 17704
                i32.load offset=4
                i32.gt_u
                if
                  i32.const 17704
                  i32.const 16
                  call $%allocate
                  local.set $t.6/left.1/...
                else
                  i32.const 17704
                  local.get $t.5/t.23/...
                  i32.store
                end
                local.get $t.6/left.1/...
                i32.const 1
                i32.store
                local.get $t.6/left.1/...
                local.get $t.3/t.8/...
                i32.store offset=4
                local.get $t.6/left.1/...
                local.get $t.12/t.10/...
                i32.store offset=8
                local.get $t.28/t.9/...
                i32.load offset=4
                local.get $t.6/left.1/...
                return_call $%core-run
              end
              i32.const 1048
              i32.load
              return
            end
            local.get $t.4/t.26/...
            return
          end
          local.get $t.2/t.24/...
          i32.load offset=4
          local.get $t.4/t.26/...
          call $%core-run
          local.set $t.5/t.23/...
          local.get $t.2/t.24/...
          i32.load offset=8
          local.get $t.4/t.26/...
          call $%core-run
          local.set $t.3/t.8/...
          i32.const 17704
          i32.load
          local.tee $t.12/t.10/...
          i32.const 16
          i32.add
          local.tee $t.28/t.9/...
          i32.const 17704
          i32.load offset=4
          i32.gt_u
          if
            i32.const 17704
            i32.const 16
            call $%allocate
            local.set $t.12/t.10/...
          else
            i32.const 17704
            local.get $t.28/t.9/...
            i32.store
          end
          local.get $t.12/t.10/...
          i32.const 1
          i32.store
          local.get $t.12/t.10/...
          local.get $t.5/t.23/...
          i32.store offset=4
          local.get $t.12/t.10/...
          local.get $t.3/t.8/...
          i32.store offset=8
          local.get $t.12/t.10/...
          return
        end
        local.get $t.2/t.24/...
        return
      end
      br $again
    end
    unreachable
  )

  (func $fix.2 (param $env i32) (result i32)
    (local $t.1/t.4 i32)
    (local $t.8 i32)
    (local $t.5/t.3 i32)
    (local $t.9 i32)
    (local $t.6 i32)
    i32.const 1040
    i32.load
    local.set $t.1/t.4
    i32.const 17704
    i32.load
    local.tee $t.8
    i32.const 16
    i32.add
    local.tee $t.5/t.3
    i32.const 17704
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17704
      i32.const 16
      call $%allocate
      local.set $t.8
    else
      i32.const 17704
      local.get $t.5/t.3
      i32.store
    end
    local.get $t.8
    i32.const 1
    i32.store
    local.get $t.8
    local.get $t.1/t.4
    i32.store offset=4
    local.get $t.8
    local.get $env
    i32.store offset=8
    local.get $env
    i32.load offset=8
    i32.load offset=4
    local.tee $t.5/t.3
    i32.load offset=8
    local.set $t.1/t.4
    i32.const 17704
    i32.load
    local.tee $t.9
    i32.const 16
    i32.add
    local.tee $t.6
    i32.const 17704
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17704
      i32.const 16
      call $%allocate
      local.set $t.9
    else
      i32.const 17704
      local.get $t.6
      i32.store
    end
    local.get $t.9
    i32.const 1
    i32.store
    local.get $t.9
    local.get $t.8
    i32.store offset=4
    local.get $t.9
    local.get $t.1/t.4
    i32.store offset=8
    local.get $t.5/t.3
    i32.load offset=4
    local.get $t.9
    return_call $%core-run
  )

  (func $main.3 (param $part.1 i32) (param $part.2 i32) (result i32)
    (local $t.3/t.6 i32)
    (local $t.4/t.9 i32)
    (local $t.8/t.11 i32)
    (local $t.10/value.1 i32)
    local.get $part.1
    i32.load
    i32.eqz
    if
      i32.const 1024
      i32.load
      return
    end
    local.get $part.1
    i32.load offset=8
    local.set $t.3/t.6
    local.get $part.2
    i32.load offset=8
    local.set $t.4/t.9
    i32.const 17704
    i32.load
    local.tee $t.8/t.11
    i32.const 16
    i32.add
    local.tee $t.10/value.1
    i32.const 17704
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17704
      i32.const 16
      call $%allocate
      local.set $t.8/t.11
    else
      i32.const 17704
      local.get $t.10/value.1
      i32.store
    end
    local.get $t.8/t.11
    i32.const 1
    i32.store
    local.get $t.8/t.11
    local.get $t.3/t.6
    i32.store offset=4
    local.get $t.8/t.11
    local.get $t.4/t.9
    i32.store offset=8
    local.get $part.2
    i32.load offset=4
    local.get $t.8/t.11
    call $%core-run
    local.set $t.10/value.1
    i32.const 1024
    i32.load
    local.set $t.3/t.6
    i32.const 17704
    i32.load
    local.tee $t.4/t.9
    i32.const 16
    i32.add
    local.tee $t.8/t.11
    i32.const 17704
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17704
      i32.const 16
      call $%allocate
      local.set $t.4/t.9
    else
      i32.const 17704
      local.get $t.8/t.11
      i32.store
    end
    local.get $t.4/t.9
    i32.const 1
    i32.store
    local.get $t.4/t.9
    local.get $t.10/value.1
    i32.store offset=4
    local.get $t.4/t.9
    local.get $t.3/t.6
    i32.store offset=8
    local.get $t.4/t.9
    return
  )

  (func $main.1 (param $env i32) (result i32)
    local.get $env
    i32.load offset=4
    local.get $env
    i32.load offset=8
    i32.load offset=4
    return_call $main.3
  )

  (func $main.2 (param $env i32) (result i32)
    i32.const 1048
    i32.load
    return
  )

  (func $whole-env (param $env i32) (result i32)
    local.get $env
    return
  )

  (func $start (result i32)
    (local $t.12 i32)
    (local $t.14/t.2/... i32)
    (local $t.1/t.17/... i32)
    (local $t.27/t.31/... i32)
    (local $t.8/t.28/... i32)
    i32.const 99
    call $%core-make-naturals
    i32.const 1024
    i32.load
    local.set $t.12
    i32.const 17704
    i32.load
    local.tee $t.14/t.2/...
    i32.const 16
    i32.add
    local.tee $t.1/t.17/...
    i32.const 17704
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17704
      i32.const 16
      call $%allocate
      local.set $t.14/t.2/...
    else
      i32.const 17704
      local.get $t.1/t.17/...
      i32.store
    end
    local.get $t.14/t.2/...
    i32.const 3
    i32.store
    local.get $t.14/t.2/...
    local.get $t.12
    i32.store offset=4
    local.get $t.14/t.2/...
    local.get $t.12
    i32.store offset=8
    i32.const 1040
    local.get $t.14/t.2/...
    i32.store
    i32.const 17704
    i32.load
    local.tee $t.1/t.17/...
    i32.const 16
    i32.add
    local.tee $t.14/t.2/...
    i32.const 17704
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17704
      i32.const 16
      call $%allocate
      local.set $t.1/t.17/...
    else
      i32.const 17704
      local.get $t.14/t.2/...
      i32.store
    end
    local.get $t.1/t.17/...
    i32.const 4
    i32.store
    local.get $t.1/t.17/...
    local.get $t.12
    i32.store offset=4
    local.get $t.1/t.17/...
    local.get $t.12
    i32.store offset=8
    i32.const 1048
    local.get $t.1/t.17/...
    i32.store
    i32.const 17704
    i32.load
    local.tee $t.14/t.2/...
    i32.const 16
    i32.add
    local.tee $t.1/t.17/...
    i32.const 17704
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17704
      i32.const 16
      call $%allocate
      local.set $t.14/t.2/...
    else
      i32.const 17704
      local.get $t.1/t.17/...
      i32.store
    end
    local.get $t.14/t.2/...
    i32.const 5
    i32.store
    local.get $t.14/t.2/...
    local.get $t.12
    i32.store offset=4
    local.get $t.14/t.2/...
    local.get $t.12
    i32.store offset=8
    i32.const 1056
    local.get $t.14/t.2/...
    i32.store
    i32.const 17704
    i32.load
    local.tee $t.1/t.17/...
    i32.const 16
    i32.add
    local.tee $t.14/t.2/...
    i32.const 17704
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17704
      i32.const 16
      call $%allocate
      local.set $t.1/t.17/...
    else
      i32.const 17704
      local.get $t.14/t.2/...
      i32.store
    end
    local.get $t.1/t.17/...
    i32.const 6
    i32.store
    local.get $t.1/t.17/...
    local.get $t.12
    i32.store offset=4
    local.get $t.1/t.17/...
    local.get $t.12
    i32.store offset=8
    i32.const 1064
    local.get $t.1/t.17/...
    i32.store
    i32.const 17704
    i32.load
    local.tee $t.14/t.2/...
    i32.const 16
    i32.add
    local.tee $t.1/t.17/...
    i32.const 17704
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17704
      i32.const 16
      call $%allocate
      local.set $t.14/t.2/...
    else
      i32.const 17704
      local.get $t.1/t.17/...
      i32.store
    end
    local.get $t.14/t.2/...
    i32.const 7
    i32.store
    local.get $t.14/t.2/...
    local.get $t.12
    i32.store offset=4
    local.get $t.14/t.2/...
    local.get $t.12
    i32.store offset=8
    i32.const 1072
    local.get $t.14/t.2/...
    i32.store
    i32.const 1064
    i32.load
    local.set $t.1/t.17/...
    i32.const 1072
    i32.load
    local.set $t.14/t.2/...
    i32.const 17704
    i32.load
    local.tee $t.27/t.31/...
    i32.const 16
    i32.add
    local.tee $t.8/t.28/...
    i32.const 17704
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17704
      i32.const 16
      call $%allocate
      local.set $t.27/t.31/...
    else
      i32.const 17704
      local.get $t.8/t.28/...
      i32.store
    end
    local.get $t.27/t.31/...
    i32.const 1
    i32.store
    local.get $t.27/t.31/...
    local.get $t.1/t.17/...
    i32.store offset=4
    local.get $t.27/t.31/...
    local.get $t.14/t.2/...
    i32.store offset=8
    i32.const 1080
    local.get $t.27/t.31/...
    i32.store
    i32.const 1088
    i32.const 1096
    call $%core-make-string
    i32.store
    i32.const 1080
    i32.load
    local.set $t.8/t.28/...
    i32.const 17704
    i32.load
    local.tee $t.1/t.17/...
    i32.const 16
    i32.add
    local.tee $t.14/t.2/...
    i32.const 17704
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17704
      i32.const 16
      call $%allocate
      local.set $t.1/t.17/...
    else
      i32.const 17704
      local.get $t.14/t.2/...
      i32.store
    end
    local.get $t.1/t.17/...
    i32.const 1
    i32.store
    local.get $t.1/t.17/...
    local.get $t.8/t.28/...
    i32.store offset=4
    local.get $t.1/t.17/...
    local.get $t.12
    i32.store offset=8
    i32.const 17704
    i32.load
    local.tee $t.27/t.31/...
    i32.const 16
    i32.add
    local.tee $t.14/t.2/...
    i32.const 17704
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17704
      i32.const 16
      call $%allocate
      local.set $t.27/t.31/...
    else
      i32.const 17704
      local.get $t.14/t.2/...
      i32.store
    end
    local.get $t.27/t.31/...
    i32.const 1
    i32.store
    local.get $t.27/t.31/...
    local.get $t.1/t.17/...
    i32.store offset=4
    local.get $t.27/t.31/...
    local.get $t.12
    i32.store offset=8
    i32.const 1056
    i32.load
    local.set $t.8/t.28/...
    i32.const 17704
    i32.load
    local.tee $t.14/t.2/...
    i32.const 16
    i32.add
    local.tee $t.1/t.17/...
    i32.const 17704
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17704
      i32.const 16
      call $%allocate
      local.set $t.14/t.2/...
    else
      i32.const 17704
      local.get $t.1/t.17/...
      i32.store
    end
    local.get $t.14/t.2/...
    i32.const 1
    i32.store
    local.get $t.14/t.2/...
    local.get $t.8/t.28/...
    i32.store offset=4
    local.get $t.14/t.2/...
    local.get $t.27/t.31/...
    i32.store offset=8
    i32.const 17704
    i32.load
    local.tee $t.1/t.17/...
    i32.const 16
    i32.add
    local.tee $t.8/t.28/...
    i32.const 17704
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17704
      i32.const 16
      call $%allocate
      local.set $t.1/t.17/...
    else
      i32.const 17704
      local.get $t.8/t.28/...
      i32.store
    end
    local.get $t.1/t.17/...
    i32.const 1
    i32.store
    local.get $t.1/t.17/...
    local.get $t.14/t.2/...
    i32.store offset=4
    local.get $t.1/t.17/...
    local.get $t.27/t.31/...
    i32.store offset=8
    i32.const 1040
    i32.load
    local.set $t.8/t.28/...
    i32.const 17704
    i32.load
    local.tee $t.14/t.2/...
    i32.const 16
    i32.add
    local.tee $t.27/t.31/...
    i32.const 17704
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17704
      i32.const 16
      call $%allocate
      local.set $t.14/t.2/...
    else
      i32.const 17704
      local.get $t.27/t.31/...
      i32.store
    end
    local.get $t.14/t.2/...
    i32.const 1
    i32.store
    local.get $t.14/t.2/...
    local.get $t.8/t.28/...
    i32.store offset=4
    local.get $t.14/t.2/...
    local.get $t.1/t.17/...
    i32.store offset=8
    i32.const 1088
    i32.load
    i32.load offset=8
    local.get $t.14/t.2/...
    call $main.3
    local.set $t.27/t.31/...
    i32.const 17704
    i32.load
    local.tee $t.8/t.28/...
    i32.const 16
    i32.add
    local.tee $t.1/t.17/...
    i32.const 17704
    i32.load offset=4
    i32.gt_u
    if
      i32.const 17704
      i32.const 16
      call $%allocate
      local.set $t.8/t.28/...
    else
      i32.const 17704
      local.get $t.1/t.17/...
      i32.store
    end
    local.get $t.8/t.28/...
    i32.const 1
    i32.store
    local.get $t.8/t.28/...
    local.get $t.27/t.31/...
    i32.store offset=4
    local.get $t.8/t.28/...
    local.get $t.12
    i32.store offset=8
    i32.const 1
    local.get $t.8/t.28/...
    call $%core-print
    i32.const 1
    i32.const 10
    call $%write-byte
    i32.const 0
    return
  )
)
