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
	subq $32, %rsp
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
	addq $32, %rsp
	popq %rbx
	ret
	.size start, .-start

	.bss
	.p2align 3
start.constant.1:
	.zero 24

	.data
	.p2align 3
start.constant.2:
	.ascii "\001\000\000\000\000\000\000\000\001\000\000\000\000\000\000\000"
	.quad start.constant.1
