	.text
	.p2align 5
	.type start.t.3, @function
start.t.3:
	leal 1(%rsi), %eax
	ret
	.size start.t.3, .-start.t.3

	.p2align 5
	.type start.t.6, @function
start.t.6:
	leal 20(%rsi), %eax
	ret
	.size start.t.6, .-start.t.6

	.p2align 5
	.type start.t.9, @function
start.t.9:
	movl %esi, %eax
	movq 8(%rdi), %r10
	imull (%r10), %eax
	ret
	.size start.t.9, .-start.t.9

	.p2align 5
	.type start, @function
start:
	pushq %rbx
	pushq %rbp
	subq $56, %rsp
	movl $1, (%rsp)
	movq $0, 24(%rsp)
	movq $0, 32(%rsp)
	movl $32, %r8d
	movq 24(%rsp), %rax
	leaq (%rax,%r8,1), %r10
	movq 32(%rsp), %r9
	subq %rax, %r9
	cmpq %r9, %r8
	ja .Lstart$then.1
.Lstart$else.1:
	movq %r10, 24(%rsp)
.Lstart$next.1:
	movq $3, (%rax)
	movq $start.t.3.closure, 8(%rax)
	movq $start.t.6.closure, 16(%rax)
	movq $start.t.9, 8(%rsp)
	leaq (%rsp), %r10
	movq %r10, 16(%rsp)
	leaq 8(%rsp), %r10
	movq %r10, 24(%rax)
	movl $2, (%rsp)
	movq 24(%rax), %rbx
	movq 16(%rax), %rbp
	movq 8(%rax), %rdi
	cmpq $0, 32(%rsp)
	jne .Lstart$then.2
.Lstart$next.2:
	movq (%rdi), %rax
	xorl %esi, %esi
	call *%rax
	movq (%rbp), %r10
	movq %rbp, %rdi
	movl %eax, %esi
	call *%r10
	movq (%rbx), %r10
	movq %rbx, %rdi
	movl %eax, %esi
	call *%r10
	andl $255, %eax
	addq $56, %rsp
	popq %rbp
	popq %rbx
	ret
.Lstart$then.1:
	leaq 24(%rsp), %rax
	movq %rax, %rdi
	movq %r8, %rsi
	call runtime.allocate
	jmp .Lstart$next.1
.Lstart$then.2:
	leaq 24(%rsp), %rax
	pushq %rdi
	movq %rax, %rdi
	subq $8, %rsp
	call runtime.release
	addq $8, %rsp
	popq %rdi
	jmp .Lstart$next.2
	.size start, .-start

	.data
	.p2align 3
start.t.3.closure:
	.quad start.t.3

	.p2align 3
start.t.6.closure:
	.quad start.t.6
