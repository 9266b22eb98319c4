	.text
	.p2align 5
	.type widened, @function
widened:
	subq $56, %rsp
	movq runtime.core_argument.1(%rip), %rax
	movq %rax, (%rsp)
	movq runtime.core_argument.1+8(%rip), %rax
	movq %rax, 8(%rsp)
	testq %rdi, %rdi
	jne .Lwidened$next.1
.Lwidened$then.1:
	movq (%rsp), %rax
	movq %rax, runtime.core_result.1(%rip)
	movq 8(%rsp), %rax
	movq %rax, runtime.core_result.1+8(%rip)
	addq $56, %rsp
	ret
.Lwidened$next.1:
	movq (%rsp), %rax
	movq %rax, runtime.core_argument.1(%rip)
	movq 8(%rsp), %rax
	movq %rax, runtime.core_argument.1+8(%rip)
	addq $-1, %rdi
	call widened
	movq runtime.core_result.1(%rip), %rax
	movq %rax, 16(%rsp)
	movq runtime.core_result.1+8(%rip), %rax
	movq %rax, 24(%rsp)
	addq $1, %rax
	movq 16(%rsp), %r10
	addq $-1, %r10
	movq %r10, 32(%rsp)
	movq %rax, 40(%rsp)
	movq 32(%rsp), %rax
	movq %rax, runtime.core_result.1(%rip)
	movq 40(%rsp), %rax
	movq %rax, runtime.core_result.1+8(%rip)
	addq $56, %rsp
	ret
	.size widened, .-widened

	.p2align 5
	.type start, @function
start:
	subq $40, %rsp
	movq $3, (%rsp)
	movq $4, 8(%rsp)
	movq (%rsp), %rax
	movq %rax, runtime.core_argument.1(%rip)
	movq 8(%rsp), %rax
	movq %rax, runtime.core_argument.1+8(%rip)
	movl $1, %edi
	call widened
	movq runtime.core_result.1(%rip), %rax
	movq %rax, 16(%rsp)
	movq runtime.core_result.1+8(%rip), %rax
	movq %rax, 24(%rsp)
	subq 16(%rsp), %rax
	andl $255, %eax
	addq $40, %rsp
	ret
	.size start, .-start
