	.text
	.p2align 5
	.type lib.packets.Sink.dispatch.take, @function
lib.packets.Sink.dispatch.take:
	subq $16, %rsp
	movq runtime.core_argument.1(%rip), %rax
	movq %rax, (%rsp)
	movq runtime.core_argument.1+8(%rip), %rax
	movq %rax, 8(%rsp)
	testl $3, %edi
	jne .Llib.packets.Sink.dispatch.take$else.1
.Llib.packets.Sink.dispatch.take$then.1:
	movq $lib.packets.Sink.dispatch.take.constant.1, runtime.core_exception(%rip)
	movb $1, runtime.core_thrown(%rip)
	xorl %eax, %eax
	addq $16, %rsp
	ret
.Llib.packets.Sink.dispatch.take$else.1:
	shrl $2, %edi
	andl $63, %edi
	addl %edi, (%rax)
	movl (%rax), %eax
	addq $16, %rsp
	ret
	.size lib.packets.Sink.dispatch.take, .-lib.packets.Sink.dispatch.take

	.p2align 5
	.type start, @function
start:
	pushq %rbx
	subq $32, %rsp
	movl $0, (%rsp)
	movq $0, 8(%rsp)
	leaq (%rsp), %rax
	movq %rax, 16(%rsp)
	movq 8(%rsp), %rax
	movq %rax, runtime.core_argument.1(%rip)
	movq 16(%rsp), %rax
	movq %rax, runtime.core_argument.1+8(%rip)
	movl $25, %edi
	call lib.packets.Sink.dispatch.take
	movl %eax, %ebx
	cmpb $0, runtime.core_thrown(%rip)
	je .Lstart$next.1
.Lstart$then.1:
	xorl %eax, %eax
	addq $32, %rsp
	popq %rbx
	ret
.Lstart$next.1:
	movq 8(%rsp), %rax
	movq %rax, runtime.core_argument.1(%rip)
	movq 16(%rsp), %rax
	movq %rax, runtime.core_argument.1+8(%rip)
	xorl %edi, %edi
	call lib.packets.Sink.dispatch.take
	cmpb $0, runtime.core_thrown(%rip)
	je .Lstart$next.2
.Lstart$next.3:
	movb $0, runtime.core_thrown(%rip)
	movq runtime.core_exception(%rip), %rax
	cmpq $1, (%rax)
	jne .Lstart$else.1
.Lstart$then.2:
	leal 1(%rbx), %eax
.Lstart$next.2:
	andl $255, %eax
	addq $32, %rsp
	popq %rbx
	ret
.Lstart$else.1:
	movq %rax, runtime.core_exception(%rip)
	movb $1, runtime.core_thrown(%rip)
	xorl %eax, %eax
	addq $32, %rsp
	popq %rbx
	ret
	.size start, .-start

	.data
	.p2align 3
lib.packets.Sink.dispatch.take.constant.1:
	.ascii "\001"
	.zero 7
