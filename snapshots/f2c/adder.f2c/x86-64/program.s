	.text
	.p2align 5
	.type show_result, @function
show_result:
	subq $8, %rsp
	movl $1, %edi
	movl $42, %esi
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
