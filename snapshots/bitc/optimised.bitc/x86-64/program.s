	.text
	.p2align 5
	.type paths_int32_, @function
paths_int32_:
	cmpl $2, %edi
	jge .Lpaths_int32_$enter.1
.Lpaths_int32_$then.1:
	movl $1, %eax
	ret
.Lpaths_int32_$enter.1:
	pushq %rbx
	pushq %rbp
	pushq %r12
	pushq %r13
	subq $8, %rsp
.Lpaths_int32_$edge.1:
	movq %rdi, %rbp
.Lpaths_int32_$next.1:
	leal -1(%rbp), %eax
	cmpl $2, %eax
	jge .Lpaths_int32_$next.3
.Lpaths_int32_$then.2:
	movl $1, %ebx
	jmp .Lpaths_int32_$next.2
.Lpaths_int32_$next.3:
	leal -2(%rbp), %eax
	cmpl $2, %eax
	jge .Lpaths_int32_$next.5
.Lpaths_int32_$then.3:
	movl $1, %ebx
	jmp .Lpaths_int32_$next.4
.Lpaths_int32_$next.5:
	leal -3(%rbp), %edi
	call paths_int32_
	movl %eax, %r12d
	leal -4(%rbp), %edi
	call paths_int32_
	leal (%rax,%r12,1), %ebx
.Lpaths_int32_$next.4:
	leal -3(%rbp), %eax
	cmpl $2, %eax
	jge .Lpaths_int32_$next.7
.Lpaths_int32_$then.4:
	movl $1, %eax
	addl %eax, %ebx
	jmp .Lpaths_int32_$next.2
.Lpaths_int32_$next.7:
	leal -4(%rbp), %edi
	call paths_int32_
	movl %eax, %r12d
	leal -5(%rbp), %edi
	call paths_int32_
	addl %r12d, %eax
.Lpaths_int32_$next.6:
	addl %eax, %ebx
.Lpaths_int32_$next.2:
	leal -2(%rbp), %eax
	cmpl $2, %eax
	jge .Lpaths_int32_$next.9
.Lpaths_int32_$then.5:
	movl $1, %r10d
	leal (%rbx,%r10,1), %eax
	addq $8, %rsp
	popq %r13
	popq %r12
	popq %rbp
	popq %rbx
	ret
.Lpaths_int32_$next.9:
	leal -3(%rbp), %eax
	cmpl $2, %eax
	jge .Lpaths_int32_$next.11
.Lpaths_int32_$then.6:
	movl $1, %r12d
	jmp .Lpaths_int32_$next.10
.Lpaths_int32_$next.11:
	leal -4(%rbp), %edi
	call paths_int32_
	movl %eax, %r13d
	leal -5(%rbp), %edi
	call paths_int32_
	leal (%rax,%r13,1), %r12d
.Lpaths_int32_$next.10:
	leal -4(%rbp), %eax
	cmpl $2, %eax
	jge .Lpaths_int32_$next.13
.Lpaths_int32_$then.7:
	movl $1, %eax
	leal (%r12,%rax,1), %r10d
	jmp .Lpaths_int32_$next.8
.Lpaths_int32_$next.13:
	leal -5(%rbp), %edi
	call paths_int32_
	movl %eax, %r13d
	leal -6(%rbp), %edi
	call paths_int32_
	addl %r13d, %eax
.Lpaths_int32_$next.12:
	leal (%r12,%rax,1), %r10d
.Lpaths_int32_$next.8:
	leal (%rbx,%r10,1), %eax
	addq $8, %rsp
	popq %r13
	popq %r12
	popq %rbp
	popq %rbx
	ret
	.size paths_int32_, .-paths_int32_

	.p2align 5
	.type start, @function
start:
	subq $8, %rsp
	movl $4, %edi
	call sum.1
	addl $2, %eax
	andl $255, %eax
	addq $8, %rsp
	ret
	.size start, .-start

	.p2align 5
	.type sum.1, @function
sum.1:
	testl %edi, %edi
	jne .Lsum.1$enter.1
.Lsum.1$then.1:
	xorl %eax, %eax
	ret
.Lsum.1$enter.1:
	pushq %rbx
	pushq %rbp
	subq $8, %rsp
.Lsum.1$edge.1:
	movq %rdi, %rbx
.Lsum.1$next.1:
	movl %ebx, %edi
	call paths_int32_
	movl %eax, %ebp
	leal -1(%rbx), %edi
	call sum.1
	addl %ebp, %eax
	addq $8, %rsp
	popq %rbp
	popq %rbx
	ret
	.size sum.1, .-sum.1
