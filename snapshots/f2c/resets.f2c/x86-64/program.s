	.text
	.p2align 5
	.type range, @function
range:
	testq %rdi, %rdi
	jne .Lrange$enter.1
.Lrange$then.1:
	xorl %eax, %eax
	ret
.Lrange$enter.1:
	pushq %rbx
	pushq %rbp
	subq $8, %rsp
.Lrange$edge.1:
	movq %rdi, %rbx
	movq %rsi, %rbp
.Lrange$next.1:
	leaq -1(%rbx), %rdi
	movq %rbp, %rsi
	call range
	movq %rax, %r9
	movq (%rbp), %rax
	leaq 16(%rax), %r10
	cmpq 8(%rbp), %r10
	ja .Lrange$then.2
.Lrange$else.1:
	movq %r10, (%rbp)
.Lrange$next.2:
	movq %rbx, (%rax)
	movq %r9, 8(%rax)
	addq $8, %rsp
	popq %rbp
	popq %rbx
	ret
.Lrange$then.2:
	pushq %r9
	movq %rbp, %rdi
	movl $16, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	popq %r9
	jmp .Lrange$next.2
	.size range, .-range

	.p2align 5
	.type show_result, @function
show_result:
	pushq %rbx
	pushq %rbp
	pushq %r12
	subq $80, %rsp
	movq $0, 16(%rsp)
	movq $0, 24(%rsp)
	movq $1, (%rsp)
	movq $0, 8(%rsp)
	movq $0, 48(%rsp)
	movq $0, 56(%rsp)
	movl $3, %r12d
	leaq (%rsp), %rax
	xorl %ebx, %ebx
	xorl %edi, %edi
.Lshow_result$loop.1:
	testq %rax, %rax
	je .Lshow_result$then.1
	.p2align 4
.Lshow_result$else.1:
	movq (%rax), %rbp
.Lshow_result$next.2:
	testq %r12, %r12
	je .Lshow_result$then.2
.Lshow_result$next.3:
	cmpq $0, 24(%rsp)
	jne .Lshow_result$then.4
.Lshow_result$next.4:
	leaq 1(%rbp), %rdi
	leaq 16(%rsp), %rsi
	call range
	movq 48(%rsp), %r10
	leaq 16(%r10), %r9
	cmpq 56(%rsp), %r9
	ja .Lshow_result$then.5
.Lshow_result$else.2:
	movq %r9, 48(%rsp)
.Lshow_result$next.5:
	movq %rbp, (%r10)
	movq %rbx, 8(%r10)
	addq $-1, %r12
	movq %r10, %rbx
	testq %rax, %rax
	jne .Lshow_result$else.1
	jmp .Lshow_result$then.1
.Lshow_result$then.2:
	movq %rbx, %rdi
	cmpq $0, 24(%rsp)
	jne .Lshow_result$then.3
.Lshow_result$next.1:
	call runtime.core_write_list
	cmpq $0, 56(%rsp)
	jne .Lshow_result$then.6
.Lshow_result$next.6:
	movq $show_result.text.1, %rsi
	addq $8, %rsi
	movq show_result.text.1(%rip), %rdx
	movl $1, %edi
	call runtime.write_bytes
	xorl %eax, %eax
	addq $80, %rsp
	popq %r12
	popq %rbp
	popq %rbx
	ret
.Lshow_result$then.4:
	leaq 16(%rsp), %rax
	movq %rax, %rdi
	call runtime.release
	jmp .Lshow_result$next.4
.Lshow_result$then.5:
	leaq 48(%rsp), %r10
	pushq %rax
	movq %r10, %rdi
	movl $16, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	movq %rax, %r10
	popq %rax
	jmp .Lshow_result$next.5
.Lshow_result$then.3:
	leaq 16(%rsp), %rax
	pushq %rdi
	movq %rax, %rdi
	subq $8, %rsp
	call runtime.release
	addq $8, %rsp
	popq %rdi
	jmp .Lshow_result$next.1
.Lshow_result$then.6:
	leaq 48(%rsp), %rax
	movq %rax, %rdi
	call runtime.release
	jmp .Lshow_result$next.6
.Lshow_result$then.1:
	call runtime.trap_head_of_an_empty_list
	ud2
	.size show_result, .-show_result

	.data
	.p2align 3
show_result.text.1:
	.ascii "\001\000\000\000\000\000\000\000\012"
