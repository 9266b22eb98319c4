(module
  (memory (export "memory") 1 65535)
  (export "_start" (func $%wasi.start))
  (export "flush" (func $%flush))

  (func $triangle (param $n i32) (result i32)
    (local $EAX i32)
    (local $ECX i32)
    i32.const 0
    local.set $EAX
    local.get $n
    local.set $ECX
    block $block.1-end
      loop $block.1
        local.get $ECX
        i32.const 0
        i32.le_s
        br_if $block.1-end
        local.get $EAX
        local.get $ECX
        i32.add
        local.set $EAX
        local.get $ECX
        i32.const -1
        i32.add
        local.set $ECX
        br $block.1
      end
    end
    local.get $EAX
    return
  )

  (func $main
    i32.const 10
    call $triangle
    call $%mu.print
    return
  )

  (func $program.start (result i32)
    call $main
    i32.const 0
    return
  )
)
