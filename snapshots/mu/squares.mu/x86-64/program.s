	.text
	.p2align 5
	.type main, @function
main:
	pushq %rbx
	subq $48, %rsp
	movq $0, (%rsp)
	movq $0, 8(%rsp)
	movq $0, 16(%rsp)
	movq $0, 24(%rsp)
	movq $0, 32(%rsp)
	movl $3, %r10d
	movl $24, %ebx
	cmpl $32, %ebx
	jae .Lmain$then.1
.Lmain$next.1:
	movslq %ebx, %rax
	leaq 8(%rsp,%rax,1), %rax
	movl $9, %r10d
	movl %r10d, (%rax)
	movq $title, %rsi
	addq $4, %rsi
	movl $1, %edi
	movl $6, %edx
	call runtime.mu.write
	cmpl $32, %ebx
	jae .Lmain$then.1
.Lmain$next.2:
	movslq %ebx, %rax
	leaq 8(%rsp,%rax,1), %rax
	movl (%rax), %edi
	call runtime.mu.print
	addq $48, %rsp
	popq %rbx
	ret
.Lmain$then.1:
	call runtime.trap_array_index_out_of_bounds
	ud2
	.size main, .-main

	.p2align 5
	.type program.start, @function
program.start:
	subq $8, %rsp
	movl string.1(%rip), %eax
	movl %eax, title+4(%rip)
	movzwl string.1+4(%rip), %eax
	movw %ax, title+8(%rip)
	call main
	xorl %eax, %eax
	addq $8, %rsp
	ret
	.size program.start, .-program.start

	.bss
	.p2align 3
title:
	.zero 10

	.data
	.p2align 3
string.1:
	.ascii "area: "
