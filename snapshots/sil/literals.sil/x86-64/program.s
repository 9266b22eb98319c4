	.text
	.p2align 5
	.type start, @function
start:
	subq $8, %rsp
	movl $105, %edi
	call runtime.core_make_naturals
	movq $start.text.1, %rdi
	call runtime.core_make_string
	movq %rax, main.1(%rip)
	movq runtime.core_zero(%rip), %rax
	movq runtime.global_region(%rip), %r10
	leaq 24(%r10), %r9
	cmpq runtime.global_region+8(%rip), %r9
	ja .Lstart$then.1
.Lstart$else.1:
	movq %r9, runtime.global_region(%rip)
.Lstart$next.1:
	movl $1, (%r10)
	movq %rax, 8(%r10)
	movq %rax, 16(%r10)
	movq runtime.global_region(%rip), %r9
	leaq 24(%r9), %r8
	cmpq runtime.global_region+8(%rip), %r8
	ja .Lstart$then.2
.Lstart$else.2:
	movq %r8, runtime.global_region(%rip)
.Lstart$next.2:
	movl $1, (%r9)
	movq %r10, 8(%r9)
	movq %rax, 16(%r9)
	movq %r9, main.2(%rip)
	movq runtime.core_naturals(%rip), %r10
	movq 248(%r10), %r10
	movq 8(%r10), %r10
	movq 8(%r10), %r10
	movq 8(%r10), %r10
	movq 8(%r10), %r10
	movq 8(%r10), %r10
	movq 8(%r10), %r10
	movq 8(%r10), %r10
	movq 8(%r10), %r10
	movq 8(%r10), %r10
	movq 8(%r10), %r10
	movq 8(%r10), %r10
	movq 8(%r10), %r10
	movq 8(%r10), %r10
	movq 8(%r10), %r10
	movq 8(%r10), %r10
	movq 8(%r10), %r10
	movq 8(%r10), %r8
	movq runtime.global_region(%rip), %r10
	leaq 24(%r10), %r9
	cmpq runtime.global_region+8(%rip), %r9
	ja .Lstart$then.3
.Lstart$else.3:
	movq %r9, runtime.global_region(%rip)
.Lstart$next.3:
	movl $1, (%r10)
	movq %r8, 8(%r10)
	movq %rax, 16(%r10)
	movq main.1(%rip), %r8
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r9
	cmpq runtime.global_region+8(%rip), %r9
	ja .Lstart$then.4
.Lstart$else.4:
	movq %r9, runtime.global_region(%rip)
.Lstart$next.4:
	movl $1, (%rax)
	movq %r8, 8(%rax)
	movq %r10, 16(%rax)
	movq main.2(%rip), %r9
	movq runtime.global_region(%rip), %rsi
	leaq 24(%rsi), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lstart$then.5
.Lstart$else.5:
	movq %r10, runtime.global_region(%rip)
.Lstart$next.5:
	movl $1, (%rsi)
	movq %r9, 8(%rsi)
	movq %rax, 16(%rsi)
	movl $1, %edi
	call runtime.core_print
	movl $1, %edi
	movl $10, %esi
	call runtime.write_byte
	xorl %eax, %eax
	addq $8, %rsp
	ret
.Lstart$then.1:
	pushq %rax
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	movq %rax, %r10
	popq %rax
	jmp .Lstart$next.1
.Lstart$then.2:
	pushq %rax
	pushq %r10
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	movq %rax, %r9
	popq %r10
	popq %rax
	jmp .Lstart$next.2
.Lstart$then.3:
	pushq %rax
	pushq %r8
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	movq %rax, %r10
	popq %r8
	popq %rax
	jmp .Lstart$next.3
.Lstart$then.4:
	pushq %r10
	pushq %r8
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	popq %r8
	popq %r10
	jmp .Lstart$next.4
.Lstart$then.5:
	pushq %rax
	pushq %r9
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	movq %rax, %rsi
	popq %r9
	popq %rax
	jmp .Lstart$next.5
	.size start, .-start

	.bss
	.p2align 3
main.1:
	.zero 8

	.p2align 3
main.2:
	.zero 8

	.data
	.p2align 3
start.text.1:
	.ascii "\002\000\000\000\000\000\000\000h\000\000\000i"
	.zero 3
