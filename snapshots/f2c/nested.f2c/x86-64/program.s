	.text
	.p2align 5
	.type show_result, @function
show_result:
	subq $8, %rsp
	movl $10, %eax
	movl $1, %r10d
	xorl %esi, %esi
.Lshow_result$loop.1:
	testq %rax, %rax
	jle .Lshow_result$else.1
	.p2align 4
.Lshow_result$next.2:
	addq $-1, %rax
	shlq $1, %r10
	testq %rax, %rax
	jg .Lshow_result$next.2
.Lshow_result$else.1:
	movq %r10, %rsi
.Lshow_result$next.1:
	movl $1, %edi
	call runtime.write_int
	movq $show_result.text.1, %rsi
	addq $8, %rsi
	movq show_result.text.1(%rip), %rdx
	movl $1, %edi
	call runtime.write_bytes
	xorl %eax, %eax
	addq $8, %rsp
	ret
	.size show_result, .-show_result

	.data
	.p2align 3
show_result.text.1:
	.ascii "\001\000\000\000\000\000\000\000\012"
