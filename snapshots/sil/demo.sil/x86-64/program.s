	.text
	.p2align 5
	.type start, @function
start:
	subq $8, %rsp
	movl $39, %edi
	call runtime.core_make_naturals
	movq runtime.core_naturals(%rip), %rax
	movq 320(%rax), %r9
	movq runtime.core_zero(%rip), %r8
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lstart$then.1
.Lstart$else.1:
	movq %r10, runtime.global_region(%rip)
.Lstart$next.1:
	movl $1, (%rax)
	movq %r9, 8(%rax)
	movq %r8, 16(%rax)
	movq runtime.global_region(%rip), %r10
	leaq 24(%r10), %r9
	cmpq runtime.global_region+8(%rip), %r9
	ja .Lstart$then.2
.Lstart$else.2:
	movq %r9, runtime.global_region(%rip)
.Lstart$next.2:
	movl $1, (%r10)
	movq %rax, 8(%r10)
	movq %r8, 16(%r10)
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r9
	cmpq runtime.global_region+8(%rip), %r9
	ja .Lstart$then.3
.Lstart$else.3:
	movq %r9, runtime.global_region(%rip)
.Lstart$next.3:
	movl $1, (%rax)
	movq %r10, 8(%rax)
	movq %r8, 16(%rax)
	movq %rax, main.1(%rip)
	movq %rax, %rsi
	movl $1, %edi
	call runtime.core_print
	movl $1, %edi
	movl $10, %esi
	call runtime.write_byte
	xorl %eax, %eax
	addq $8, %rsp
	ret
.Lstart$then.1:
	pushq %r9
	pushq %r8
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	popq %r8
	popq %r9
	jmp .Lstart$next.1
.Lstart$then.2:
	pushq %rax
	pushq %r8
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	movq %rax, %r10
	popq %r8
	popq %rax
	jmp .Lstart$next.2
.Lstart$then.3:
	pushq %r10
	pushq %r8
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	popq %r8
	popq %r10
	jmp .Lstart$next.3
	.size start, .-start

	.bss
	.p2align 3
main.1:
	.zero 8
