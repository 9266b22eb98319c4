	.text
	.p2align 5
	.type start, @function
start:
	subq $8, %rsp
	movq $start.constant.1, runtime.core_bitc.stdio.stdout(%rip)
	movq runtime.core_bitc.stdio.stdout(%rip), %rdi
	movq $start.text.1, %rsi
	call runtime.core_bitc.stdio.write_string
	xorl %eax, %eax
	addq $8, %rsp
	ret
	.size start, .-start

	.data
	.p2align 3
start.constant.1:
	.ascii "\001\000\000\000\000\000\000\000\376\377\377\377"

	.p2align 3
start.text.1:
	.ascii "\015\000\000\000\000\000\000\000H\000\000\000e\000\000\000l\000\000\000l\000\000\000o\000\000\000,\000\000\000 \000\000\000B\000\000\000i\000\000\000t\000\000\000C\000\000\000!\000\000\000\012"
	.zero 3
