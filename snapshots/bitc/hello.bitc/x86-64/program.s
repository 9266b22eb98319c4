	.text
	.p2align 5
	.type start, @function
start:
	subq $40, %rsp
	movq $start.constant.1, runtime.core_bitc.stdio.stdout(%rip)
	movq $0, (%rsp)
	movq $0, 8(%rsp)
	movl $16, %r8d
	movq (%rsp), %rax
	leaq (%rax,%r8,1), %r9
	movq 8(%rsp), %r10
	subq %rax, %r10
	cmpq %r10, %r8
	ja .Lstart$then.1
.Lstart$else.1:
	movq %r9, (%rsp)
.Lstart$next.1:
	movq $1, (%rax)
	movq $start.text.1, 8(%rax)
	cmpq $0, 8(%rsp)
	jne .Lstart$then.2
.Lstart$next.2:
	movq runtime.core_bitc.stdio.stdout(%rip), %rdi
	movq $start.text.2, %rsi
	call runtime.core_bitc.stdio.write_string
	xorl %eax, %eax
	addq $40, %rsp
	ret
.Lstart$then.1:
	leaq (%rsp), %rax
	movq %rax, %rdi
	movq %r8, %rsi
	call runtime.allocate
	jmp .Lstart$next.1
.Lstart$then.2:
	leaq (%rsp), %rax
	movq %rax, %rdi
	call runtime.release
	jmp .Lstart$next.2
	.size start, .-start

	.data
	.p2align 3
start.constant.1:
	.ascii "\001\000\000\000\000\000\000\000\376\377\377\377"

	.p2align 3
start.text.1:
	.ascii "\007\000\000\000\000\000\000\000p\000\000\000r\000\000\000o\000\000\000g\000\000\000r\000\000\000a\000\000\000m"
	.zero 3

	.p2align 3
start.text.2:
	.ascii "\015\000\000\000\000\000\000\000H\000\000\000e\000\000\000l\000\000\000l\000\000\000o\000\000\000,\000\000\000 \000\000\000B\000\000\000i\000\000\000t\000\000\000C\000\000\000!\000\000\000\012"
	.zero 3
