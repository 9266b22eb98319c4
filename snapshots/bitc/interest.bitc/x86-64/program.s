	.text
	.p2align 5
	.type start, @function
start:
	pushq %rbx
	pushq %rbp
	pushq %r12
	pushq %r13
	pushq %r14
	subq $48, %rsp
	movq $start.constant.1, runtime.core_bitc.stdio.stdout(%rip)
	movq $0, 8(%rsp)
	movq $0, 16(%rsp)
	movl $16, %r8d
	movq 8(%rsp), %rax
	leaq (%rax,%r8,1), %r10
	movq 16(%rsp), %r9
	subq %rax, %r9
	cmpq %r9, %r8
	ja .Lstart$then.1
.Lstart$else.1:
	movq %r10, 8(%rsp)
.Lstart$next.1:
	movq $1, (%rax)
	movq $start.text.1, 8(%rax)
	cmpq $0, 16(%rsp)
	jne .Lstart$then.2
.Lstart$next.2:
	movsd .Lconstant8.4059000000000000(%rip), %xmm15
	movsd %xmm15, (%rsp)
	xorl %ebx, %ebx
	movq runtime.core_bitc.stdio.stdout(%rip), %rax
	movzbl 4(%rax), %r13d
	movl (%rax), %r12d
.Lstart$loop.1:
	cmpq $5, %rbx
	je .Lstart$next.3
	.p2align 4
.Lstart$next.4:
	movsd (%rsp), %xmm0
	mulsd .Lconstant8.3ff8000000000000(%rip), %xmm0
	movsd %xmm0, (%rsp)
	ucomisd .Lconstant8.c1e0000000200000(%rip), %xmm0
	jbe .Lstart$else.2
.Lstart$next.5:
	movsd .Lconstant8.41e0000000000000(%rip), %xmm1
	ucomisd %xmm0, %xmm1
	jbe .Lstart$else.2
.Lstart$next.6:
	cvttsd2sil %xmm0, %ebp
	testl %r13d, %r13d
	jne .Lstart$then.3
.Lstart$next.7:
	testl %r12d, %r12d
	je .Lstart$then.3
.Lstart$next.8:
	movslq %ebp, %r14
	testl %ebp, %ebp
	jge .Lstart$next.9
.Lstart$then.5:
	movl %r12d, %edi
	movl $45, %esi
	call runtime.write_byte
.Lstart$next.9:
	movq %r14, %rax
	negq %rax
	movq %r14, %rsi
	testl %ebp, %ebp
	cmovlq %rax, %rsi
.Lstart$next.10:
	movl %r12d, %edi
	movl $10, %edx
	call runtime.core_bitc.stdio.__write_digits
	testl %r13d, %r13d
	jne .Lstart$then.3
.Lstart$next.11:
	testl %r12d, %r12d
	je .Lstart$then.3
.Lstart$next.12:
	movl %r12d, %edi
	movl $10, %esi
	call runtime.write_byte
	addq $1, %rbx
	cmpq $5, %rbx
	jne .Lstart$next.4
.Lstart$next.3:
	xorl %eax, %eax
	addq $48, %rsp
	popq %r14
	popq %r13
	popq %r12
	popq %rbp
	popq %rbx
	ret
.Lstart$then.1:
	leaq 8(%rsp), %rax
	movq %rax, %rdi
	movq %r8, %rsi
	call runtime.allocate
	jmp .Lstart$next.1
.Lstart$then.2:
	leaq 8(%rsp), %rax
	movq %rax, %rdi
	call runtime.release
	jmp .Lstart$next.2
.Lstart$else.2:
	call runtime.trap_the_float_is_NaN_or_out_of_the_integer_s_range
	ud2
.Lstart$then.3:
	call runtime.trap_uncaught_exception
	ud2
	.size start, .-start

	.section .rodata
	.balign 8
.Lconstant8.4059000000000000:
	.ascii "\000\000\000\000\000\000Y@"
	.balign 8
.Lconstant8.3ff8000000000000:
	.ascii "\000\000\000\000\000\000\370?"
	.balign 8
.Lconstant8.c1e0000000200000:
	.ascii "\000\000 \000\000\000\340\301"
	.balign 8
.Lconstant8.41e0000000000000:
	.ascii "\000\000\000\000\000\000\340A"

	.data
	.p2align 3
start.constant.1:
	.ascii "\001\000\000\000\000\000\000\000\376\377\377\377"

	.p2align 3
start.text.1:
	.ascii "\007\000\000\000\000\000\000\000p\000\000\000r\000\000\000o\000\000\000g\000\000\000r\000\000\000a\000\000\000m"
	.zero 3
