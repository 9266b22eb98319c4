	.text
	.p2align 5
	.type fix.1, @function
fix.1:
	pushq %rbx
	pushq %rbp
	pushq %r12
	pushq %r13
	subq $8, %rsp
	movq %rdi, %rbx
	.p2align 4
.Lfix.1$loop.1:
	movq 16(%rbx), %rax
	movq 8(%rax), %r10
	movq 16(%r10), %r9
	movq runtime.global_region(%rip), %rbp
	leaq 24(%rbp), %rax
	cmpq runtime.global_region+8(%rip), %rax
	ja .Lfix.1$then.1
.Lfix.1$else.1:
	movq %rax, runtime.global_region(%rip)
.Lfix.1$next.1:
	movl $1, (%rbp)
	movq %r10, 8(%rbp)
	movq %r9, 16(%rbp)
	movq 8(%r10), %r13
	movl (%r13), %eax
	cmpl $7, %eax
	ja .Lfix.1$next.2
.Lfix.1$table.1:
	movl %eax, %eax
	jmp *.Lfix.1$table.1$table(,%rax,8)
.Lfix.1$case.6:
	movq 8(%r13), %rdi
	movq %rbp, %rsi
	call runtime.core_run
	movq %rax, %r12
	movq 16(%r13), %rdi
	movq %rbp, %rsi
	call runtime.core_run
	movq runtime.global_region(%rip), %r13
	leaq 24(%r13), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lfix.1$then.4
.Lfix.1$else.4:
	movq %r10, runtime.global_region(%rip)
.Lfix.1$next.5:
	movl $1, (%r13)
	movq %r12, 8(%r13)
	movq %rax, 16(%r13)
	jmp .Lfix.1$next.2
.Lfix.1$case.1:
	movq %rbp, %rdi
	call fix.1
	movq %rax, %r13
	jmp .Lfix.1$next.2
.Lfix.1$case.2:
	movq 8(%rbp), %rdi
	movq 16(%rbp), %rax
	movq 8(%rax), %rsi
	call main.3
	movq %rax, %r13
	jmp .Lfix.1$next.2
.Lfix.1$case.3:
	movq fix.3(%rip), %r9
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lfix.1$then.2
.Lfix.1$else.2:
	movq %r10, runtime.global_region(%rip)
.Lfix.1$next.3:
	movl $1, (%rax)
	movq %r9, 8(%rax)
	movq %rbp, 16(%rax)
	movq 16(%rbp), %r10
	movq 8(%r10), %r9
	movq 16(%r9), %r8
	movq runtime.global_region(%rip), %rsi
	leaq 24(%rsi), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lfix.1$then.3
.Lfix.1$else.3:
	movq %r10, runtime.global_region(%rip)
.Lfix.1$next.4:
	movl $1, (%rsi)
	movq %rax, 8(%rsi)
	movq %r8, 16(%rsi)
	movq 8(%r9), %rdi
	call runtime.core_run
	movq %rax, %r13
	jmp .Lfix.1$next.2
.Lfix.1$case.4:
	movq main.4(%rip), %r13
	jmp .Lfix.1$next.2
.Lfix.1$case.5:
	movq %rbp, %r13
.Lfix.1$next.2:
	movq 8(%rbx), %rax
	movq 16(%r13), %r9
	movq runtime.global_region(%rip), %rbx
	leaq 24(%rbx), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lfix.1$then.5
.Lfix.1$else.5:
	movq %r10, runtime.global_region(%rip)
.Lfix.1$next.6:
	movl $1, (%rbx)
	movq %rax, 8(%rbx)
	movq %r9, 16(%rbx)
	movq 8(%r13), %r12
	movl (%r12), %eax
	cmpl $7, %eax
	ja .Lfix.1$case.14
.Lfix.1$table.2:
	movl %eax, %eax
	jmp *.Lfix.1$table.2$table(,%rax,8)
.Lfix.1$case.14:
	movq %r12, %rax
	addq $8, %rsp
	popq %r13
	popq %r12
	popq %rbp
	popq %rbx
	ret
.Lfix.1$case.13:
	movq 8(%r12), %rdi
	movq %rbx, %rsi
	call runtime.core_run
	movq %rax, %rbp
	movq 16(%r12), %rdi
	movq %rbx, %rsi
	call runtime.core_run
	movq %rax, %r9
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lfix.1$then.8
.Lfix.1$else.8:
	movq %r10, runtime.global_region(%rip)
.Lfix.1$next.9:
	movl $1, (%rax)
	movq %rbp, 8(%rax)
	movq %r9, 16(%rax)
	addq $8, %rsp
	popq %r13
	popq %r12
	popq %rbp
	popq %rbx
	ret
.Lfix.1$case.9:
	movq 8(%rbx), %rdi
	movq 16(%rbx), %rax
	movq 8(%rax), %rsi
	addq $8, %rsp
	popq %r13
	popq %r12
	popq %rbp
	popq %rbx
	jmp main.3
.Lfix.1$case.10:
	movq fix.3(%rip), %r9
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lfix.1$then.6
.Lfix.1$else.6:
	movq %r10, runtime.global_region(%rip)
.Lfix.1$next.7:
	movl $1, (%rax)
	movq %r9, 8(%rax)
	movq %rbx, 16(%rax)
	movq 16(%rbx), %r10
	movq 8(%r10), %r9
	movq 16(%r9), %r8
	movq runtime.global_region(%rip), %rsi
	leaq 24(%rsi), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lfix.1$then.7
.Lfix.1$else.7:
	movq %r10, runtime.global_region(%rip)
.Lfix.1$next.8:
	movl $1, (%rsi)
	movq %rax, 8(%rsi)
	movq %r8, 16(%rsi)
	movq 8(%r9), %rdi
	addq $8, %rsp
	popq %r13
	popq %r12
	popq %rbp
	popq %rbx
	jmp runtime.core_run
.Lfix.1$case.11:
	movq main.4(%rip), %rax
	addq $8, %rsp
	popq %r13
	popq %r12
	popq %rbp
	popq %rbx
	ret
.Lfix.1$case.12:
	movq %rbx, %rax
	addq $8, %rsp
	popq %r13
	popq %r12
	popq %rbp
	popq %rbx
	ret
.Lfix.1$then.1:
	pushq %r10
	pushq %r9
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	movq %rax, %rbp
	popq %r9
	popq %r10
	jmp .Lfix.1$next.1
.Lfix.1$then.4:
	pushq %rax
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	movq %rax, %r13
	popq %rax
	jmp .Lfix.1$next.5
.Lfix.1$then.2:
	pushq %r9
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	popq %r9
	jmp .Lfix.1$next.3
.Lfix.1$then.3:
	pushq %rax
	pushq %r9
	pushq %r8
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	movq %rax, %rsi
	popq %r8
	popq %r9
	popq %rax
	jmp .Lfix.1$next.4
.Lfix.1$then.5:
	pushq %rax
	pushq %r9
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	movq %rax, %rbx
	popq %r9
	popq %rax
	jmp .Lfix.1$next.6
.Lfix.1$then.8:
	pushq %r9
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	popq %r9
	jmp .Lfix.1$next.9
.Lfix.1$then.6:
	pushq %r9
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	popq %r9
	jmp .Lfix.1$next.7
.Lfix.1$then.7:
	pushq %rax
	pushq %r9
	pushq %r8
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	movq %rax, %rsi
	popq %r8
	popq %r9
	popq %rax
	jmp .Lfix.1$next.8
	.size fix.1, .-fix.1

	.p2align 5
	.type fix.2, @function
fix.2:
	movq fix.3(%rip), %r9
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lfix.2$then.1
.Lfix.2$else.1:
	movq %r10, runtime.global_region(%rip)
.Lfix.2$next.1:
	movl $1, (%rax)
	movq %r9, 8(%rax)
	movq %rdi, 16(%rax)
	movq 16(%rdi), %r10
	movq 8(%r10), %r9
	movq 16(%r9), %r8
	movq runtime.global_region(%rip), %rsi
	leaq 24(%rsi), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lfix.2$then.2
.Lfix.2$else.2:
	movq %r10, runtime.global_region(%rip)
.Lfix.2$next.2:
	movl $1, (%rsi)
	movq %rax, 8(%rsi)
	movq %r8, 16(%rsi)
	movq 8(%r9), %rdi
	jmp runtime.core_run
.Lfix.2$then.1:
	pushq %r9
	pushq %rdi
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	popq %rdi
	popq %r9
	jmp .Lfix.2$next.1
.Lfix.2$then.2:
	pushq %rax
	pushq %r9
	pushq %r8
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	movq %rax, %rsi
	popq %r8
	popq %r9
	popq %rax
	jmp .Lfix.2$next.2
	.size fix.2, .-fix.2

	.p2align 5
	.type main.3, @function
main.3:
	subq $8, %rsp
	cmpl $0, (%rdi)
	je .Lmain.3$else.1
.Lmain.3$next.1:
	movq 16(%rdi), %r8
	movq 16(%rsi), %r9
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lmain.3$then.1
.Lmain.3$else.2:
	movq %r10, runtime.global_region(%rip)
.Lmain.3$next.2:
	movl $1, (%rax)
	movq %r8, 8(%rax)
	movq %r9, 16(%rax)
	movq 8(%rsi), %rdi
	movq %rax, %rsi
	call runtime.core_run
	movq %rax, %r9
	movq runtime.core_zero(%rip), %r8
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lmain.3$then.2
.Lmain.3$else.3:
	movq %r10, runtime.global_region(%rip)
.Lmain.3$next.3:
	movl $1, (%rax)
	movq %r9, 8(%rax)
	movq %r8, 16(%rax)
	addq $8, %rsp
	ret
.Lmain.3$else.1:
	movq runtime.core_zero(%rip), %rax
	addq $8, %rsp
	ret
.Lmain.3$then.1:
	pushq %r9
	pushq %r8
	pushq %rsi
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	popq %rsi
	popq %r8
	popq %r9
	jmp .Lmain.3$next.2
.Lmain.3$then.2:
	pushq %r9
	pushq %r8
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	popq %r8
	popq %r9
	jmp .Lmain.3$next.3
	.size main.3, .-main.3

	.p2align 5
	.type main.1, @function
main.1:
	movq 8(%rdi), %r10
	movq 16(%rdi), %rax
	movq 8(%rax), %rsi
	movq %r10, %rdi
	jmp main.3
	.size main.1, .-main.1

	.p2align 5
	.type main.2, @function
main.2:
	movq main.4(%rip), %rax
	ret
	.size main.2, .-main.2

	.p2align 5
	.type whole_env, @function
whole_env:
	movq %rdi, %rax
	ret
	.size whole_env, .-whole_env

	.p2align 5
	.type start, @function
start:
	pushq %rbx
	movl $99, %edi
	call runtime.core_make_naturals
	movq runtime.core_zero(%rip), %rbx
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lstart$then.1
.Lstart$else.1:
	movq %r10, runtime.global_region(%rip)
.Lstart$next.1:
	movl $3, (%rax)
	movq %rbx, 8(%rax)
	movq %rbx, 16(%rax)
	movq %rax, fix.3(%rip)
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lstart$then.2
.Lstart$else.2:
	movq %r10, runtime.global_region(%rip)
.Lstart$next.2:
	movl $4, (%rax)
	movq %rbx, 8(%rax)
	movq %rbx, 16(%rax)
	movq %rax, main.4(%rip)
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lstart$then.3
.Lstart$else.3:
	movq %r10, runtime.global_region(%rip)
.Lstart$next.3:
	movl $5, (%rax)
	movq %rbx, 8(%rax)
	movq %rbx, 16(%rax)
	movq %rax, fix.4(%rip)
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lstart$then.4
.Lstart$else.4:
	movq %r10, runtime.global_region(%rip)
.Lstart$next.4:
	movl $6, (%rax)
	movq %rbx, 8(%rax)
	movq %rbx, 16(%rax)
	movq %rax, main.5(%rip)
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lstart$then.5
.Lstart$else.5:
	movq %r10, runtime.global_region(%rip)
.Lstart$next.5:
	movl $7, (%rax)
	movq %rbx, 8(%rax)
	movq %rbx, 16(%rax)
	movq %rax, whole_env.1(%rip)
	movq main.5(%rip), %r8
	movq whole_env.1(%rip), %r9
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lstart$then.6
.Lstart$else.6:
	movq %r10, runtime.global_region(%rip)
.Lstart$next.6:
	movl $1, (%rax)
	movq %r8, 8(%rax)
	movq %r9, 16(%rax)
	movq %rax, main.6(%rip)
	movq $start.text.1, %rdi
	call runtime.core_make_string
	movq %rax, main.7(%rip)
	movq main.6(%rip), %r9
	movq runtime.global_region(%rip), %r10
	leaq 24(%r10), %rax
	cmpq runtime.global_region+8(%rip), %rax
	ja .Lstart$then.7
.Lstart$else.7:
	movq %rax, runtime.global_region(%rip)
.Lstart$next.7:
	movl $1, (%r10)
	movq %r9, 8(%r10)
	movq %rbx, 16(%r10)
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r9
	cmpq runtime.global_region+8(%rip), %r9
	ja .Lstart$then.8
.Lstart$else.8:
	movq %r9, runtime.global_region(%rip)
.Lstart$next.8:
	movl $1, (%rax)
	movq %r10, 8(%rax)
	movq %rbx, 16(%rax)
	movq fix.4(%rip), %r8
	movq runtime.global_region(%rip), %r9
	leaq 24(%r9), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lstart$then.9
.Lstart$else.9:
	movq %r10, runtime.global_region(%rip)
.Lstart$next.9:
	movl $1, (%r9)
	movq %r8, 8(%r9)
	movq %rax, 16(%r9)
	movq runtime.global_region(%rip), %r10
	leaq 24(%r10), %r8
	cmpq runtime.global_region+8(%rip), %r8
	ja .Lstart$then.10
.Lstart$else.10:
	movq %r8, runtime.global_region(%rip)
.Lstart$next.10:
	movl $1, (%r10)
	movq %r9, 8(%r10)
	movq %rax, 16(%r10)
	movq fix.3(%rip), %r9
	movq runtime.global_region(%rip), %rsi
	leaq 24(%rsi), %rax
	cmpq runtime.global_region+8(%rip), %rax
	ja .Lstart$then.11
.Lstart$else.11:
	movq %rax, runtime.global_region(%rip)
.Lstart$next.11:
	movl $1, (%rsi)
	movq %r9, 8(%rsi)
	movq %r10, 16(%rsi)
	movq main.7(%rip), %rax
	movq 16(%rax), %rdi
	call main.3
	movq runtime.global_region(%rip), %rsi
	leaq 24(%rsi), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lstart$then.12
.Lstart$else.12:
	movq %r10, runtime.global_region(%rip)
.Lstart$next.12:
	movl $1, (%rsi)
	movq %rax, 8(%rsi)
	movq %rbx, 16(%rsi)
	movl $1, %edi
	call runtime.core_print
	movl $1, %edi
	movl $10, %esi
	call runtime.write_byte
	xorl %eax, %eax
	popq %rbx
	ret
.Lstart$then.1:
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	jmp .Lstart$next.1
.Lstart$then.2:
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	jmp .Lstart$next.2
.Lstart$then.3:
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	jmp .Lstart$next.3
.Lstart$then.4:
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	jmp .Lstart$next.4
.Lstart$then.5:
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	jmp .Lstart$next.5
.Lstart$then.6:
	pushq %r9
	pushq %r8
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	popq %r8
	popq %r9
	jmp .Lstart$next.6
.Lstart$then.7:
	pushq %r9
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	movq %rax, %r10
	popq %r9
	jmp .Lstart$next.7
.Lstart$then.8:
	pushq %r10
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	popq %r10
	jmp .Lstart$next.8
.Lstart$then.9:
	pushq %rax
	pushq %r8
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	movq %rax, %r9
	popq %r8
	popq %rax
	jmp .Lstart$next.9
.Lstart$then.10:
	pushq %rax
	pushq %r9
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	movq %rax, %r10
	popq %r9
	popq %rax
	jmp .Lstart$next.10
.Lstart$then.11:
	pushq %r10
	pushq %r9
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	movq %rax, %rsi
	popq %r9
	popq %r10
	jmp .Lstart$next.11
.Lstart$then.12:
	pushq %rax
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	movq %rax, %rsi
	popq %rax
	jmp .Lstart$next.12
	.size start, .-start

	.section .rodata
	.p2align 3
.Lfix.1$table.1$table:
	.quad .Lfix.1$next.2
	.quad .Lfix.1$case.6
	.quad .Lfix.1$next.2
	.quad .Lfix.1$case.1
	.quad .Lfix.1$case.2
	.quad .Lfix.1$case.3
	.quad .Lfix.1$case.4
	.quad .Lfix.1$case.5
	.p2align 3
.Lfix.1$table.2$table:
	.quad .Lfix.1$case.14
	.quad .Lfix.1$case.13
	.quad .Lfix.1$case.14
	.quad .Lfix.1$loop.1
	.quad .Lfix.1$case.9
	.quad .Lfix.1$case.10
	.quad .Lfix.1$case.11
	.quad .Lfix.1$case.12

	.bss
	.p2align 3
fix.3:
	.zero 8

	.p2align 3
main.4:
	.zero 8

	.p2align 3
fix.4:
	.zero 8

	.p2align 3
main.5:
	.zero 8

	.p2align 3
whole_env.1:
	.zero 8

	.p2align 3
main.6:
	.zero 8

	.p2align 3
main.7:
	.zero 8

	.data
	.p2align 3
start.text.1:
	.ascii "\003\000\000\000\000\000\000\000a\000\000\000b\000\000\000c"
	.zero 3
