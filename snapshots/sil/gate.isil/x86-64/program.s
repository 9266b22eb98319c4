	.text
	.p2align 5
	.type start, @function
start:
	xorl %edi, %edi
	subq $8, %rsp
	call runtime.core_make_naturals
	addq $8, %rsp
	movq runtime.core_zero(%rip), %r9
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lstart$then.1
.Lstart$else.1:
	movq %r10, runtime.global_region(%rip)
.Lstart$next.1:
	movl $1, (%rax)
	movq %r9, 8(%rax)
	movq %r9, 16(%rax)
	movq %rax, main.1(%rip)
	cmpl $0, (%r9)
	jne .Lstart$else.2
.Lstart$enter.1:
	pushq %rbx
.Lstart$next.2:
	movq main.1(%rip), %rbx
	movl $2, %edi
	movq %rbx, %rsi
	call runtime.core_print
	movl $2, %edi
	movl $10, %esi
	call runtime.write_byte
	movl $1, %edi
	movq %rbx, %rsi
	call runtime.core_print
	movl $1, %edi
	movl $10, %esi
	call runtime.write_byte
	xorl %eax, %eax
	popq %rbx
	ret
.Lstart$then.1:
	pushq %r9
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	popq %r9
	jmp .Lstart$next.1
.Lstart$else.2:
	subq $8, %rsp
	call runtime.trap_abort_of_a_value_that_is_not_zero
	ud2
	.size start, .-start

	.bss
	.p2align 3
main.1:
	.zero 8
