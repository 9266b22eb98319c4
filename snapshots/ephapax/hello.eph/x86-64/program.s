	.text
	.p2align 5
	.type print_main, @function
print_main:
	subq $40, %rsp
	movq $0, (%rsp)
	movq $0, 8(%rsp)
	movl $16, %r8d
	movq (%rsp), %rax
	leaq (%rax,%r8,1), %r9
	movq 8(%rsp), %r10
	subq %rax, %r10
	cmpq %r10, %r8
	ja .Lprint_main$then.1
.Lprint_main$else.1:
	movq %r9, (%rsp)
.Lprint_main$next.1:
	movq $7, (%rax)
	movl print_main.text.1+8(%rip), %r10d
	movl %r10d, 8(%rax)
	movzwl print_main.text.1+12(%rip), %r10d
	movw %r10w, 12(%rax)
	movzbl print_main.text.1+14(%rip), %r10d
	movb %r10b, 14(%rax)
	movl $16, %esi
	movq (%rsp), %r10
	leaq (%r10,%rsi,1), %r9
	movq 8(%rsp), %r8
	subq %r10, %r8
	cmpq %r8, %rsi
	ja .Lprint_main$then.2
.Lprint_main$else.2:
	movq %r9, (%rsp)
.Lprint_main$next.2:
	movq $5, (%r10)
	movl print_main.text.2+8(%rip), %r9d
	movl %r9d, 8(%r10)
	movzbl print_main.text.2+12(%rip), %r9d
	movb %r9b, 12(%r10)
	movl $24, %edi
	movq (%rsp), %r9
	leaq (%r9,%rdi,1), %r8
	movq 8(%rsp), %rsi
	subq %r9, %rsi
	cmpq %rsi, %rdi
	ja .Lprint_main$then.3
.Lprint_main$else.3:
	movq %r8, (%rsp)
.Lprint_main$next.3:
	movq $12, (%r9)
	movl 8(%rax), %r8d
	movl %r8d, 8(%r9)
	movzwl 12(%rax), %r8d
	movw %r8w, 12(%r9)
	movzbl 14(%rax), %eax
	movb %al, 14(%r9)
	movl 8(%r10), %eax
	movl %eax, 15(%r9)
	movzbl 12(%r10), %eax
	movb %al, 19(%r9)
	leaq 8(%r9), %rsi
	movq (%r9), %rdx
	movl $1, %edi
	call runtime.write_bytes
	movl $1, %edi
	movl $10, %esi
	call runtime.write_byte
	cmpq $0, 8(%rsp)
	jne .Lprint_main$then.4
.Lprint_main$next.4:
	movl $1, %edi
	movl $12, %esi
	call runtime.write_int
	movq $print_main.text.3, %rsi
	addq $8, %rsi
	movq print_main.text.3(%rip), %rdx
	movl $1, %edi
	call runtime.write_bytes
	addq $40, %rsp
	ret
.Lprint_main$then.1:
	leaq (%rsp), %rax
	movq %rax, %rdi
	movq %r8, %rsi
	call runtime.allocate
	jmp .Lprint_main$next.1
.Lprint_main$then.2:
	leaq (%rsp), %r10
	pushq %rax
	movq %r10, %rdi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	movq %rax, %r10
	popq %rax
	jmp .Lprint_main$next.2
.Lprint_main$then.3:
	leaq (%rsp), %r9
	pushq %rax
	pushq %r10
	pushq %r9
	pushq %rdi
	popq %rsi
	popq %rdi
	call runtime.allocate
	movq %rax, %r9
	popq %r10
	popq %rax
	jmp .Lprint_main$next.3
.Lprint_main$then.4:
	leaq (%rsp), %rax
	movq %rax, %rdi
	call runtime.release
	jmp .Lprint_main$next.4
	.size print_main, .-print_main

	.data
	.p2align 3
print_main.text.1:
	.ascii "\007\000\000\000\000\000\000\000Hello, "

	.p2align 3
print_main.text.2:
	.ascii "\005\000\000\000\000\000\000\000world"

	.p2align 3
print_main.text.3:
	.ascii "\001\000\000\000\000\000\000\000\012"
