	.text
	.p2align 5
	.type main, @function
main:
	pushq %rbx
	xorl %ebx, %ebx
	movl $8, %edi
	call runtime.mu.alloc
	movq %rax, %rbx
	testl %ebx, %ebx
	je .Lmain$then.1
.Lmain$next.1:
	movq %rbx, %rax
	shrq $32, %rax
	movslq %eax, %rax
	addq runtime.mu.heap_base(%rip), %rax
	cmpl %ebx, (%rax)
	jne .Lmain$then.2
.Lmain$next.2:
	addq $4, %rax
	movl $21, 4(%rax)
	movl $1, (%rax)
	cmpl $1, (%rax)
	jne .Lmain$then.3
.Lmain$next.3:
	movl 4(%rax), %edi
	call runtime.mu.print
	movq %rbx, %rdi
	call runtime.mu.free
	xorl %ebx, %ebx
	xorl %eax, %eax
	popq %rbx
	ret
.Lmain$then.3:
	call runtime.trap_unwrap_of_another_variant
	ud2
.Lmain$then.2:
	call runtime.trap_use_of_a_ref_after_free
	ud2
.Lmain$then.1:
	call runtime.trap_null_ref
	ud2
	.size main, .-main

	.p2align 5
	.type program.start, @function
program.start:
	subq $8, %rsp
	call main
	andl $255, %eax
	addq $8, %rsp
	ret
	.size program.start, .-program.start
