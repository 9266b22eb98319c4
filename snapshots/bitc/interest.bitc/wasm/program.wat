(module
  (memory (export "memory") 1 65535)
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1032)
    "\01\00\00\00\00\00\00\00\fe\ff\ff\ff" ;; $start.constant.1 at 1032
  )

  (func $start (result i32)
    (local $balance.1 f64)
    (local $year.1 i64)
    (local $t.6/t.3 i32)
    (local $t.2 i32)
    (local $t.10 i64)
    (local $t.5 f64)
    (local $t.7 i32)
    (local $wide.1 i64)
    i32.const 1024
    i32.const 1032
    i32.store
    f64.const 100.0
    local.set $balance.1
    i64.const 0
    local.set $year.1
    i32.const 1024
    i32.load
    local.tee $t.6/t.3
    i32.load8_u offset=4
    local.set $t.2
    local.get $t.6/t.3
    i32.load
    local.set $t.6/t.3
    block $loop.1-end
      loop $loop.1
        local.get $year.1
        i64.const 5
        i64.eq
        br_if $loop.1-end
        local.get $balance.1
        f64.const 1.5
        f64.mul
        local.tee $t.5
        local.set $balance.1
        local.get $t.5
        f64.const -2147483649.0
        f64.gt
        i32.eqz
        if
          call $%trap-the-float-is-NaN-or-out-of-the-integer's-range
          unreachable
        end
        local.get $t.5
        f64.const 2147483648.0
        f64.lt
        i32.eqz
        if
          call $%trap-the-float-is-NaN-or-out-of-the-integer's-range
          unreachable
        end
        local.get $t.5
        i32.trunc_sat_f64_s
        local.set $t.7
        local.get $t.2
        if
          call $%trap-uncaught-exception
          unreachable
        end
        local.get $t.6/t.3
        i32.eqz
        if
          call $%trap-uncaught-exception
          unreachable
        end
        local.get $t.7
        i64.extend_i32_s
        local.set $wide.1
        local.get $t.7
        i32.const 0
        i32.lt_s
        if
          local.get $t.6/t.3
          i32.const 45
          call $%write-byte
        end
        local.get $t.7
        i32.const 0
        i32.lt_s
        if
          i64.const 0
          local.get $wide.1
          i64.sub
          local.set $t.10
        else
          local.get $wide.1
          local.set $t.10
        end
        local.get $t.6/t.3
        local.get $t.10
        i64.const 10
        call $%core-bitc.stdio.__write_digits
        local.get $t.2
        if
          call $%trap-uncaught-exception
          unreachable
        end
        local.get $t.6/t.3
        i32.eqz
        if
          call $%trap-uncaught-exception
          unreachable
        end
        local.get $t.6/t.3
        i32.const 10
        call $%write-byte
        local.get $year.1
        i64.const 1
        i64.add
        local.set $year.1
        br $loop.1
      end
    end
    i32.const 0
    return
  )
)
