	.text
	.p2align 5
	.type start, @function
start:
	pushq %rbx
	pushq %rbp
	subq $8, %rsp
	movl $105, %edi
	call runtime.core_make_naturals
	movq runtime.core_zero(%rip), %rbp
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lstart$then.1
.Lstart$else.1:
	movq %r10, runtime.global_region(%rip)
.Lstart$next.1:
	movl $1, (%rax)
	movq %rbp, 8(%rax)
	movq %rbp, 16(%rax)
	movq runtime.global_region(%rip), %rbx
	leaq 24(%rbx), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lstart$then.2
.Lstart$else.2:
	movq %r10, runtime.global_region(%rip)
.Lstart$next.2:
	movl $1, (%rbx)
	movq %rax, 8(%rbx)
	movq %rbp, 16(%rbx)
	movq $start.text.1, %rdi
	call runtime.core_make_string
	movq runtime.core_naturals(%rip), %r10
	movq 112(%r10), %r8
	movq runtime.global_region(%rip), %r9
	leaq 24(%r9), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lstart$then.3
.Lstart$else.3:
	movq %r10, runtime.global_region(%rip)
.Lstart$next.3:
	movl $1, (%r9)
	movq %r8, 8(%r9)
	movq %rbp, 16(%r9)
	movq runtime.global_region(%rip), %r10
	leaq 24(%r10), %r8
	cmpq runtime.global_region+8(%rip), %r8
	ja .Lstart$then.4
.Lstart$else.4:
	movq %r8, runtime.global_region(%rip)
.Lstart$next.4:
	movl $1, (%r10)
	movq %rax, 8(%r10)
	movq %r9, 16(%r10)
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r9
	cmpq runtime.global_region+8(%rip), %r9
	ja .Lstart$then.5
.Lstart$else.5:
	movq %r9, runtime.global_region(%rip)
.Lstart$next.5:
	movl $1, (%rax)
	movq %rbx, 8(%rax)
	movq %r10, 16(%rax)
	movq %rax, main.1(%rip)
	movq %rax, %rsi
	movl $1, %edi
	call runtime.core_print
	movl $1, %edi
	movl $10, %esi
	call runtime.write_byte
	xorl %eax, %eax
	addq $8, %rsp
	popq %rbp
	popq %rbx
	ret
.Lstart$then.1:
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	jmp .Lstart$next.1
.Lstart$then.2:
	pushq %rax
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	movq %rax, %rbx
	popq %rax
	jmp .Lstart$next.2
.Lstart$then.3:
	pushq %rax
	pushq %r8
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	movq %rax, %r9
	popq %r8
	popq %rax
	jmp .Lstart$next.3
.Lstart$then.4:
	pushq %rax
	pushq %r9
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	movq %rax, %r10
	popq %r9
	popq %rax
	jmp .Lstart$next.4
.Lstart$then.5:
	pushq %r10
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	popq %r10
	jmp .Lstart$next.5
	.size start, .-start

	.bss
	.p2align 3
main.1:
	.zero 8

	.data
	.p2align 3
start.text.1:
	.ascii "\002\000\000\000\000\000\000\000h\000\000\000i"
	.zero 3
