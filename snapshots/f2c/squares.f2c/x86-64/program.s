	.text
	.p2align 5
	.type show_result, @function
show_result:
	subq $40, %rsp
	movq $0, (%rsp)
	movq $0, 8(%rsp)
	movl $5, %eax
	xorl %r8d, %r8d
	xorl %edi, %edi
.Lshow_result$loop.1:
	testq %rax, %rax
	je .Lshow_result$then.1
	.p2align 4
.Lshow_result$next.2:
	movq (%rsp), %r10
	leaq 16(%r10), %r9
	cmpq 8(%rsp), %r9
	ja .Lshow_result$then.2
.Lshow_result$else.1:
	movq %r9, (%rsp)
.Lshow_result$next.3:
	movq %rax, %r9
	imulq %rax, %r9
	movq %r9, (%r10)
	movq %r8, 8(%r10)
	addq $-1, %rax
	movq %r10, %r8
	testq %rax, %rax
	jne .Lshow_result$next.2
.Lshow_result$then.1:
	movq %r8, %rdi
.Lshow_result$next.1:
	call runtime.core_write_list
	cmpq $0, 8(%rsp)
	jne .Lshow_result$then.3
.Lshow_result$next.4:
	movq $show_result.text.1, %rsi
	addq $8, %rsi
	movq show_result.text.1(%rip), %rdx
	movl $1, %edi
	call runtime.write_bytes
	xorl %eax, %eax
	addq $40, %rsp
	ret
.Lshow_result$then.2:
	leaq (%rsp), %r10
	pushq %rax
	pushq %r8
	movq %r10, %rdi
	movl $16, %esi
	call runtime.allocate
	movq %rax, %r10
	popq %r8
	popq %rax
	jmp .Lshow_result$next.3
.Lshow_result$then.3:
	leaq (%rsp), %rax
	movq %rax, %rdi
	call runtime.release
	jmp .Lshow_result$next.4
	.size show_result, .-show_result

	.data
	.p2align 3
show_result.text.1:
	.ascii "\001\000\000\000\000\000\000\000\012"
