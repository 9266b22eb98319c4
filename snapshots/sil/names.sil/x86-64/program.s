	.text
	.p2align 5
	.type left_env, @function
left_env:
	movq 8(%rdi), %rax
	ret
	.size left_env, .-left_env

	.p2align 5
	.type left_right_env, @function
left_right_env:
	movq 16(%rdi), %rax
	movq 8(%rax), %rax
	ret
	.size left_right_env, .-left_right_env

	.p2align 5
	.type start, @function
start:
	movl $20, %edi
	subq $8, %rsp
	call runtime.core_make_naturals
	addq $8, %rsp
	movq runtime.core_zero(%rip), %rax
	movq runtime.global_region(%rip), %r10
	leaq 24(%r10), %r9
	cmpq runtime.global_region+8(%rip), %r9
	ja .Lstart$then.1
.Lstart$else.1:
	movq %r9, runtime.global_region(%rip)
.Lstart$next.1:
	movl $3, (%r10)
	movq %rax, 8(%r10)
	movq %rax, 16(%r10)
	movq %r10, left_env.1(%rip)
	movq runtime.global_region(%rip), %r10
	leaq 24(%r10), %r9
	cmpq runtime.global_region+8(%rip), %r9
	ja .Lstart$then.2
.Lstart$else.2:
	movq %r9, runtime.global_region(%rip)
.Lstart$next.2:
	movl $4, (%r10)
	movq %rax, 8(%r10)
	movq %rax, 16(%r10)
	movq %r10, left_right_env.1(%rip)
	movq left_env.1(%rip), %r8
	movq runtime.global_region(%rip), %r10
	leaq 24(%r10), %r9
	cmpq runtime.global_region+8(%rip), %r9
	ja .Lstart$then.3
.Lstart$else.3:
	movq %r9, runtime.global_region(%rip)
.Lstart$enter.1:
	pushq %rbx
	pushq %rbp
	pushq %r12
.Lstart$next.3:
	movl $1, (%r10)
	movq %r8, 8(%r10)
	movq %rax, 16(%r10)
	movq %r10, deferred_next(%rip)
	movq %r10, %rbx
	movq left_right_env.1(%rip), %r8
	movq runtime.global_region(%rip), %r10
	leaq 24(%r10), %r9
	cmpq runtime.global_region+8(%rip), %r9
	ja .Lstart$then.4
.Lstart$else.4:
	movq %r9, runtime.global_region(%rip)
.Lstart$next.4:
	movl $1, (%r10)
	movq %rbx, 8(%r10)
	movq %r8, 16(%r10)
	movq %r10, deferred_both(%rip)
	movq runtime.core_naturals(%rip), %r8
	movq 88(%r8), %rsi
	movq runtime.global_region(%rip), %r10
	leaq 24(%r10), %r9
	cmpq runtime.global_region+8(%rip), %r9
	ja .Lstart$then.5
.Lstart$else.5:
	movq %r9, runtime.global_region(%rip)
.Lstart$next.5:
	movl $1, (%r10)
	movq %rsi, 8(%r10)
	movq %rax, 16(%r10)
	movq 168(%r8), %r9
	movq runtime.global_region(%rip), %rbp
	leaq 24(%rbp), %rax
	cmpq runtime.global_region+8(%rip), %rax
	ja .Lstart$then.6
.Lstart$else.6:
	movq %rax, runtime.global_region(%rip)
.Lstart$next.6:
	movl $1, (%rbp)
	movq %r9, 8(%rbp)
	movq %r10, 16(%rbp)
	movq deferred_both(%rip), %rdi
	movq %rbp, %rsi
	movq $runtime.global_region, %rdx
	call runtime.core_run
	movq %rax, %r12
	movq %rbx, %rdi
	movq %rbp, %rsi
	movq $runtime.global_region, %rdx
	call runtime.core_run
	movq runtime.global_region(%rip), %rsi
	leaq 24(%rsi), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lstart$then.7
.Lstart$else.7:
	movq %r10, runtime.global_region(%rip)
.Lstart$next.7:
	movl $1, (%rsi)
	movq %r12, 8(%rsi)
	movq %rax, 16(%rsi)
	movl $1, %edi
	call runtime.core_print
	movl $1, %edi
	movl $10, %esi
	call runtime.write_byte
	xorl %eax, %eax
	popq %r12
	popq %rbp
	popq %rbx
	ret
.Lstart$then.1:
	pushq %rax
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	movq %rax, %r10
	popq %rax
	jmp .Lstart$next.1
.Lstart$then.2:
	pushq %rax
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	movq %rax, %r10
	popq %rax
	jmp .Lstart$next.2
.Lstart$then.3:
	pushq %rax
	pushq %r8
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	movq %rax, %r10
	popq %r8
	popq %rax
	jmp .Lstart$enter.1
.Lstart$then.4:
	pushq %rax
	pushq %r8
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	movq %rax, %r10
	popq %r8
	popq %rax
	jmp .Lstart$next.4
.Lstart$then.5:
	pushq %rax
	pushq %r8
	pushq %rsi
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	movq %rax, %r10
	popq %rsi
	popq %r8
	popq %rax
	jmp .Lstart$next.5
.Lstart$then.6:
	pushq %r10
	pushq %r9
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	movq %rax, %rbp
	popq %r9
	popq %r10
	jmp .Lstart$next.6
.Lstart$then.7:
	pushq %rax
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	movq %rax, %rsi
	popq %rax
	jmp .Lstart$next.7
	.size start, .-start

	.bss
	.p2align 3
left_env.1:
	.zero 8

	.p2align 3
left_right_env.1:
	.zero 8

	.p2align 3
deferred_next:
	.zero 8

	.p2align 3
deferred_both:
	.zero 8
