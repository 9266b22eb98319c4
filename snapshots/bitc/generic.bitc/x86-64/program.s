	.text
	.p2align 5
	.type total_pair_bool_bool__, @function
total_pair_bool_bool__:
	cmpq $0, (%rdi)
	jne .Ltotal_pair_bool_bool__$enter.1
.Ltotal_pair_bool_bool__$then.1:
	xorl %eax, %eax
	ret
.Ltotal_pair_bool_bool__$enter.1:
	pushq %rbx
	pushq %rbp
	subq $8, %rsp
.Ltotal_pair_bool_bool__$else.1:
	movl $20, %r10d
	xorl %eax, %eax
	cmpb $0, 8(%rdi)
	cmovnel %r10d, %eax
	movl %eax, %ebx
.Ltotal_pair_bool_bool__$next.1:
	movl $20, %r10d
	xorl %eax, %eax
	cmpb $0, 9(%rdi)
	cmovnel %r10d, %eax
	movl %eax, %ebp
.Ltotal_pair_bool_bool__$next.3:
	movq 16(%rdi), %rdi
	call total_pair_bool_bool__
	movl %eax, %r10d
	leal (%rbx,%rbp,1), %eax
	addl %r10d, %eax
	addq $8, %rsp
	popq %rbp
	popq %rbx
	ret
	.size total_pair_bool_bool__, .-total_pair_bool_bool__

	.p2align 5
	.type total_bool_, @function
total_bool_:
	cmpq $0, (%rdi)
	jne .Ltotal_bool_$enter.1
.Ltotal_bool_$then.1:
	xorl %eax, %eax
	ret
.Ltotal_bool_$enter.1:
	pushq %rbx
.Ltotal_bool_$else.1:
	movl $20, %r10d
	xorl %eax, %eax
	cmpb $0, 8(%rdi)
	cmovnel %r10d, %eax
	movl %eax, %ebx
.Ltotal_bool_$next.1:
	movq 16(%rdi), %rdi
	call total_bool_
	addl %ebx, %eax
	popq %rbx
	ret
	.size total_bool_, .-total_bool_

	.p2align 5
	.type start, @function
start:
	pushq %rbx
	subq $64, %rsp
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
	movq $start.constant.2, %rdi
	call total_bool_
	movl %eax, %ebx
	movq $1, (%rsp)
	movw $1, 8(%rsp)
	movq $start.constant.1, 16(%rsp)
	leaq (%rsp), %rdi
	call total_pair_bool_bool__
	leal 2(%rax,%rbx,1), %eax
	andl $255, %eax
	addq $64, %rsp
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
	.size start, .-start

	.data
	.p2align 3
start.text.1:
	.ascii "\007\000\000\000\000\000\000\000p\000\000\000r\000\000\000o\000\000\000g\000\000\000r\000\000\000a\000\000\000m"
	.zero 3

	.bss
	.p2align 3
start.constant.1:
	.zero 24

	.data
	.p2align 3
start.constant.2:
	.ascii "\001\000\000\000\000\000\000\000\001\000\000\000\000\000\000\000"
	.quad start.constant.1
