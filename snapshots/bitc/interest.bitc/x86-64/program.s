	.text
	.p2align 5
	.type start, @function
start:
	pushq %rbx
	pushq %rbp
	pushq %r12
	pushq %r13
	pushq %r14
	subq $16, %rsp
	movq $start.constant.1, runtime.core_bitc.stdio.stdout(%rip)
	movsd .Lconstant8.4059000000000000(%rip), %xmm15
	movsd %xmm15, (%rsp)
	xorl %ebx, %ebx
	movq runtime.core_bitc.stdio.stdout(%rip), %rax
	movzbl 4(%rax), %r13d
	movl (%rax), %r12d
.Lstart$loop.1:
	cmpq $5, %rbx
	je .Lstart$next.1
	.p2align 4
.Lstart$next.2:
	movsd (%rsp), %xmm0
	mulsd .Lconstant8.3ff8000000000000(%rip), %xmm0
	movsd %xmm0, (%rsp)
	ucomisd .Lconstant8.c1e0000000200000(%rip), %xmm0
	jbe .Lstart$else.1
.Lstart$next.3:
	movsd .Lconstant8.41e0000000000000(%rip), %xmm1
	ucomisd %xmm0, %xmm1
	jbe .Lstart$else.1
.Lstart$next.4:
	cvttsd2sil %xmm0, %ebp
	testl %r13d, %r13d
	jne .Lstart$then.1
.Lstart$next.5:
	testl %r12d, %r12d
	je .Lstart$then.1
.Lstart$next.6:
	movslq %ebp, %r14
	testl %ebp, %ebp
	jge .Lstart$next.7
.Lstart$then.3:
	movl %r12d, %edi
	movl $45, %esi
	call runtime.write_byte
.Lstart$next.7:
	movq %r14, %rax
	negq %rax
	movq %r14, %rsi
	testl %ebp, %ebp
	cmovlq %rax, %rsi
.Lstart$next.8:
	movl %r12d, %edi
	movl $10, %edx
	call runtime.core_bitc.stdio.__write_digits
	testl %r13d, %r13d
	jne .Lstart$then.1
.Lstart$next.9:
	testl %r12d, %r12d
	je .Lstart$then.1
.Lstart$next.10:
	movl %r12d, %edi
	movl $10, %esi
	call runtime.write_byte
	addq $1, %rbx
	cmpq $5, %rbx
	jne .Lstart$next.2
.Lstart$next.1:
	xorl %eax, %eax
	addq $16, %rsp
	popq %r14
	popq %r13
	popq %r12
	popq %rbp
	popq %rbx
	ret
.Lstart$else.1:
	call runtime.trap_the_float_is_NaN_or_out_of_the_integer_s_range
	ud2
.Lstart$then.1:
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
