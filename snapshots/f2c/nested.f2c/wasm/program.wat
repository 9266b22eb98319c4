(module
  (memory (export "memory") 1 65535)
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))
  (data (i32.const 1024)
    "\01\00\00\00\00\00\00\00\0a" ;; $show-result.text.1 at 1024
  )

  (func $show-result (result i32)
    (local $left.1 i64)
    (local $product.1 i64)
    (local $result.1 i64)
    i64.const 10
    local.set $left.1
    i64.const 1
    local.set $product.1
    i64.const 0
    local.set $result.1
    block $power.loop.1
      loop $again.1
        local.get $left.1
        i64.const 0
        i64.le_s
        if
          local.get $product.1
          local.set $result.1
          br $power.loop.1
        end
        local.get $left.1
        i64.const -1
        i64.add
        local.set $left.1
        local.get $product.1
        i64.const 1
        i64.shl
        local.set $product.1
        br $again.1
      end
    end
    i32.const 1
    local.get $result.1
    call $%write-int
    i32.const 1
    i32.const 1024
    i32.const 8
    i32.add
    i32.const 1024
    i32.load
    call $%write-bytes
    i32.const 0
    return
  )
)
