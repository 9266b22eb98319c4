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
	subq $88, %rsp
	movq $0, 24(%rsp)
	movq $0, 32(%rsp)
	movl $16, %r8d
	movq 24(%rsp), %rax
	leaq (%rax,%r8,1), %r10
	movq 32(%rsp), %r9
	subq %rax, %r9
	cmpq %r9, %r8
	ja .Lstart$then.1
.Lstart$else.1:
	movq %r10, 24(%rsp)
.Lstart$next.1:
	movq $1, (%rax)
	movq $start.text.1, 8(%rax)
	cmpq $0, 32(%rsp)
	jne .Lstart$then.2
.Lstart$next.2:
	movl $1, (%rsp)
	movq $0, 56(%rsp)
	movq $0, 64(%rsp)
	movl $32, %r8d
	movq 56(%rsp), %rax
	leaq (%rax,%r8,1), %r9
	movq 64(%rsp), %r10
	subq %rax, %r10
	cmpq %r10, %r8
	ja .Lstart$then.3
.Lstart$else.2:
	movq %r9, 56(%rsp)
.Lstart$next.3:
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
	cmpq $0, 64(%rsp)
	jne .Lstart$then.4
.Lstart$next.4:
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
	addq $88, %rsp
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
	movq %rax, %rdi
	call runtime.release
	jmp .Lstart$next.2
.Lstart$then.3:
	leaq 56(%rsp), %rax
	movq %rax, %rdi
	movq %r8, %rsi
	call runtime.allocate
	jmp .Lstart$next.3
.Lstart$then.4:
	leaq 56(%rsp), %rax
	pushq %rdi
	movq %rax, %rdi
	subq $8, %rsp
	call runtime.release
	addq $8, %rsp
	popq %rdi
	jmp .Lstart$next.4
	.size start, .-start

	.data
	.p2align 3
start.text.1:
	.ascii "\007\000\000\000\000\000\000\000p\000\000\000r\000\000\000o\000\000\000g\000\000\000r\000\000\000a\000\000\000m"
	.zero 3

	.p2align 3
start.t.3.closure:
	.quad start.t.3

	.p2align 3
start.t.6.closure:
	.quad start.t.6
