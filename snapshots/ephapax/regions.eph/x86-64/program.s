	.text
	.p2align 5
	.type main, @function
main:
	pushq %rbx
	subq $64, %rsp
	movq $0, (%rsp)
	movq $0, 8(%rsp)
	movl $16, %r9d
	movq (%rsp), %rbx
	leaq (%rbx,%r9,1), %rax
	movq 8(%rsp), %r10
	subq %rbx, %r10
	cmpq %r10, %r9
	ja .Lmain$then.1
.Lmain$else.1:
	movq %rax, (%rsp)
.Lmain$next.1:
	movq $7, (%rbx)
	movl main.text.1+8(%rip), %eax
	movl %eax, 8(%rbx)
	movzwl main.text.1+12(%rip), %eax
	movw %ax, 12(%rbx)
	movzbl main.text.1+14(%rip), %eax
	movb %al, 14(%rbx)
	movq $0, 32(%rsp)
	movq $0, 40(%rsp)
	movl $24, %r8d
	movq 32(%rsp), %rax
	leaq (%rax,%r8,1), %r10
	movq 40(%rsp), %r9
	subq %rax, %r9
	cmpq %r9, %r8
	ja .Lmain$then.2
.Lmain$else.2:
	movq %r10, 32(%rsp)
.Lmain$next.2:
	movq $10, (%rax)
	movq main.text.2+8(%rip), %r10
	movq %r10, 8(%rax)
	movzwl main.text.2+16(%rip), %r10d
	movw %r10w, 16(%rax)
	leaq 8(%rax), %rsi
	movq (%rax), %rdx
	movl $1, %edi
	call runtime.write_bytes
	movl $1, %edi
	movl $10, %esi
	call runtime.write_byte
	movq %rbx, %rdi
	xorl %esi, %esi
	movl $1, %edx
	call runtime.core_slice_length
	movq $70368744177648, %r10
	cmpq %r10, %rax
	ja .Lmain$then.3
.Lmain$next.3:
	leaq 15(%rax), %r10
	andq $-8, %r10
	movq (%rsp), %r9
	leaq (%r9,%r10,1), %r8
	movq 8(%rsp), %rsi
	subq %r9, %rsi
	cmpq %rsi, %r10
	ja .Lmain$then.4
.Lmain$else.3:
	movq %r8, (%rsp)
.Lmain$next.4:
	movq %rax, (%r9)
	leaq 8(%r9), %rdi
	leaq 8(%rbx), %rsi
	movq %rax, %rcx
	rep movsb
	cmpq $0, 40(%rsp)
	jne .Lmain$then.5
.Lmain$next.5:
	leaq 8(%r9), %rsi
	movq (%r9), %rdx
	movl $1, %edi
	call runtime.write_bytes
	cmpq $0, 8(%rsp)
	jne .Lmain$then.6
.Lmain$next.6:
	movl $1, %edi
	movl $10, %esi
	call runtime.write_byte
	addq $64, %rsp
	popq %rbx
	ret
.Lmain$then.1:
	leaq (%rsp), %rax
	movq %rax, %rdi
	movq %r9, %rsi
	call runtime.allocate
	movq %rax, %rbx
	jmp .Lmain$next.1
.Lmain$then.2:
	leaq 32(%rsp), %rax
	movq %rax, %rdi
	movq %r8, %rsi
	call runtime.allocate
	jmp .Lmain$next.2
.Lmain$then.4:
	leaq (%rsp), %r9
	pushq %rax
	movq %r9, %rdi
	movq %r10, %rsi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	movq %rax, %r9
	popq %rax
	jmp .Lmain$next.4
.Lmain$then.5:
	leaq 32(%rsp), %rax
	pushq %r9
	movq %rax, %rdi
	subq $8, %rsp
	call runtime.release
	addq $8, %rsp
	popq %r9
	jmp .Lmain$next.5
.Lmain$then.6:
	leaq (%rsp), %rax
	movq %rax, %rdi
	call runtime.release
	jmp .Lmain$next.6
.Lmain$then.3:
	call runtime.trap_out_of_memory
	ud2
	.size main, .-main

	.data
	.p2align 3
main.text.1:
	.ascii "\007\000\000\000\000\000\000\000Ephapax"

	.p2align 3
main.text.2:
	.ascii "\012\000\000\000\000\000\000\000shortening"
