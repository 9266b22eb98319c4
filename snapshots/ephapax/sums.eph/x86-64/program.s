	.text
	.p2align 5
	.type print_main, @function
print_main:
	subq $8, %rsp
	movl $12, %eax
	movl $18, %r10d
	xorl %r9d, %r9d
.Lprint_main$loop.1:
	testl %r10d, %r10d
	je .Lprint_main$then.1
	.p2align 4
.Lprint_main$next.2:
	testl %r10d, %r10d
	je .Lprint_main$else.1
.Lprint_main$next.3:
	cmpl $-1, %r10d
	je .Lprint_main$else.2
.Lprint_main$then.2:
	cltd
	idivl %r10d
	movl %r10d, %eax
	movl %edx, %r10d
	testl %r10d, %r10d
	jne .Lprint_main$next.2
	jmp .Lprint_main$then.1
.Lprint_main$else.2:
	xorl %edx, %edx
.Lprint_main$next.4:
	movl %r10d, %eax
	movl %edx, %r10d
	testl %r10d, %r10d
	jne .Lprint_main$next.2
.Lprint_main$then.1:
	movl %eax, %r9d
.Lprint_main$next.1:
	testl %r9d, %r9d
	jne .Lprint_main$next.6
.Lprint_main$then.3:
	xorl %r10d, %r10d
	movl $-1, %r9d
	movq %r10, %rax
	shrq $32, %rax
	testl %r10d, %r10d
	cmovel %r9d, %eax
	jmp .Lprint_main$next.9
.Lprint_main$next.6:
	testl %r9d, %r9d
	je .Lprint_main$else.1
.Lprint_main$next.7:
	cmpl $-1, %r9d
	je .Lprint_main$else.4
.Lprint_main$then.4:
	movl $84, %eax
	cltd
	idivl %r9d
	movl %eax, %r10d
	shlq $32, %r10
	orq $1, %r10
	jmp .Lprint_main$next.5
.Lprint_main$else.4:
	movl $-84, %eax
.Lprint_main$next.8:
	movl %eax, %r10d
	shlq $32, %r10
	orq $1, %r10
.Lprint_main$next.5:
	movl $-1, %r9d
	movq %r10, %rax
	shrq $32, %rax
	testl %r10d, %r10d
	cmovel %r9d, %eax
.Lprint_main$next.9:
	movslq %eax, %rsi
	movl $1, %edi
	call runtime.write_int
	movq $print_main.text.1, %rsi
	addq $8, %rsi
	movq print_main.text.1(%rip), %rdx
	movl $1, %edi
	call runtime.write_bytes
	addq $8, %rsp
	ret
.Lprint_main$else.1:
	call runtime.trap_division_by_zero
	ud2
	.size print_main, .-print_main

	.data
	.p2align 3
print_main.text.1:
	.ascii "\001\000\000\000\000\000\000\000\012"
