	.text
	.p2align 5
	.type bitc.main.main.t.2, @function
bitc.main.main.t.2:
	movq 8(%rdi), %rax
	cmpb $0, (%rax)
	je .Lbitc.main.main.t.2$else.1
.Lbitc.main.main.t.2$next.1:
	movq 16(%rdi), %rax
	movl 8(%rax), %eax
	ret
.Lbitc.main.main.t.2$else.1:
	subq $8, %rsp
	call runtime.trap_a_letrec_variable_was_used_before_its_initialiser_ended
	ud2
	.size bitc.main.main.t.2, .-bitc.main.main.t.2

	.p2align 5
	.type bitc.main.main.t.5, @function
bitc.main.main.t.5:
	movq 8(%rdi), %rax
	movq (%rax), %rdi
	movq (%rdi), %rax
	jmp *%rax
	.size bitc.main.main.t.5, .-bitc.main.main.t.5

	.p2align 5
	.type bitc.main.main.t.10, @function
bitc.main.main.t.10:
	pushq %rbx
	movq %rdi, %rax
	movq 8(%rax), %rdi
	movl 16(%rax), %ebx
	movq (%rdi), %rax
	call *%rax
	addl $1, calls(%rip)
	testl %ebx, %ebx
	jl .Lbitc.main.main.t.10$next.2
.Lbitc.main.main.t.10$next.3:
	testl %ebx, %ebx
	jle .Lbitc.main.main.t.10$next.4
.Lbitc.main.main.t.10$next.2:
	movl $-1, %r9d
	movl $1, %r10d
	testl %ebx, %ebx
	cmovll %r9d, %r10d
	addl %r10d, %eax
	popq %rbx
	ret
.Lbitc.main.main.t.10$next.4:
	xorl %r10d, %r10d
.Lbitc.main.main.t.10$next.1:
	addl %r10d, %eax
	popq %rbx
	ret
	.size bitc.main.main.t.10, .-bitc.main.main.t.10

	.p2align 5
	.type bitc.main.main, @function
bitc.main.main:
	subq $104, %rsp
	movb $0, (%rsp)
	movq $bitc.main.main.t.2, 40(%rsp)
	leaq (%rsp), %rax
	movq %rax, 48(%rsp)
	leaq 8(%rsp), %rax
	movq %rax, 56(%rsp)
	leaq 40(%rsp), %rax
	movq %rax, 8(%rsp)
	movl $10, 16(%rsp)
	movb $1, (%rsp)
	movl $-2, %r9d
	movq $0, 64(%rsp)
	movq $0, 72(%rsp)
	movq $bitc.main.main.t.5, 24(%rsp)
	leaq 8(%rsp), %rax
	movq %rax, 32(%rsp)
	leaq 24(%rsp), %rdi
.Lbitc.main.main$loop.1:
	cmpl $5, %r9d
	je .Lbitc.main.main$then.1
	.p2align 4
.Lbitc.main.main$next.1:
	movq 64(%rsp), %rax
	leaq 24(%rax), %r10
	cmpq 72(%rsp), %r10
	ja .Lbitc.main.main$then.3
.Lbitc.main.main$else.1:
	movq %r10, 64(%rsp)
.Lbitc.main.main$next.3:
	movq $bitc.main.main.t.10, (%rax)
	movq %rdi, 8(%rax)
	movl %r9d, 16(%rax)
	movq %rax, %rdi
	addl $1, %r9d
	cmpl $5, %r9d
	jne .Lbitc.main.main$next.1
.Lbitc.main.main$then.1:
	movq (%rdi), %rax
	call *%rax
	cmpq $0, 72(%rsp)
	jne .Lbitc.main.main$then.2
.Lbitc.main.main$next.2:
	addq $104, %rsp
	ret
.Lbitc.main.main$then.3:
	leaq 64(%rsp), %rax
	pushq %r9
	pushq %rdi
	movq %rax, %rdi
	movl $24, %esi
	call runtime.allocate
	popq %rdi
	popq %r9
	jmp .Lbitc.main.main$next.3
.Lbitc.main.main$then.2:
	leaq 64(%rsp), %r10
	pushq %rax
	movq %r10, %rdi
	subq $8, %rsp
	call runtime.release
	addq $8, %rsp
	popq %rax
	jmp .Lbitc.main.main$next.2
	.size bitc.main.main, .-bitc.main.main

	.p2align 5
	.type start, @function
start:
	subq $40, %rsp
	movl $0, calls(%rip)
	movq $0, (%rsp)
	movq $0, 8(%rsp)
	movl $16, %r9d
	movq (%rsp), %rdi
	leaq (%rdi,%r9,1), %rax
	movq 8(%rsp), %r10
	subq %rdi, %r10
	cmpq %r10, %r9
	ja .Lstart$then.1
.Lstart$else.1:
	movq %rax, (%rsp)
.Lstart$next.1:
	movq $1, (%rdi)
	movq $start.text.1, 8(%rdi)
	call bitc.main.main
	cmpq $0, 8(%rsp)
	jne .Lstart$then.2
.Lstart$next.2:
	andl $255, %eax
	addq $40, %rsp
	ret
.Lstart$then.1:
	leaq (%rsp), %rax
	movq %rax, %rdi
	movq %r9, %rsi
	call runtime.allocate
	movq %rax, %rdi
	jmp .Lstart$next.1
.Lstart$then.2:
	leaq (%rsp), %r10
	pushq %rax
	movq %r10, %rdi
	subq $8, %rsp
	call runtime.release
	addq $8, %rsp
	popq %rax
	jmp .Lstart$next.2
	.size start, .-start

	.bss
	.p2align 3
calls:
	.zero 4

	.data
	.p2align 3
start.text.1:
	.ascii "\007\000\000\000\000\000\000\000p\000\000\000r\000\000\000o\000\000\000g\000\000\000r\000\000\000a\000\000\000m"
	.zero 3
