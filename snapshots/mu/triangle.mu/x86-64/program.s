	.text
	.p2align 5
	.type triangle, @function
triangle:
	xorl %eax, %eax
.Ltriangle$loop.1:
	testl %edi, %edi
	jle .Ltriangle$next.1
	.p2align 4
.Ltriangle$next.2:
	addl %edi, %eax
	addl $-1, %edi
	testl %edi, %edi
	jg .Ltriangle$next.2
.Ltriangle$next.1:
	ret
	.size triangle, .-triangle

	.p2align 5
	.type main, @function
main:
	subq $8, %rsp
	movl $10, %edi
	call triangle
	movl %eax, %edi
	call runtime.mu.print
	addq $8, %rsp
	ret
	.size main, .-main

	.p2align 5
	.type program.start, @function
program.start:
	subq $8, %rsp
	call main
	xorl %eax, %eax
	addq $8, %rsp
	ret
	.size program.start, .-program.start
