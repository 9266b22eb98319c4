	.text
	.p2align 5
	.type report.2, @function
report.2:
	movq 16(%rdi), %rax
	cmpl $0, (%rax)
	je .Lreport.2$enter.2
.Lreport.2$enter.1:
	pushq %rbx
.Lreport.2$next.1:
	movq 8(%rax), %r9
	movq report.1(%rip), %r10
	movq runtime.global_region(%rip), %rbx
	leaq 24(%rbx), %rax
	cmpq runtime.global_region+8(%rip), %rax
	ja .Lreport.2$then.2
.Lreport.2$else.3:
	movq %rax, runtime.global_region(%rip)
.Lreport.2$next.3:
	movl $1, (%rbx)
	movq %r9, 8(%rbx)
	movq %r10, 16(%rbx)
	movl $2, %edi
	movq %rbx, %rsi
	call runtime.core_print
	movl $2, %edi
	movl $10, %esi
	call runtime.write_byte
	movq %rbx, %rax
	popq %rbx
	ret
.Lreport.2$enter.2:
	pushq %rbx
.Lreport.2$else.1:
	movq report.3(%rip), %r10
	movq runtime.global_region(%rip), %rbx
	leaq 24(%rbx), %rax
	cmpq runtime.global_region+8(%rip), %rax
	ja .Lreport.2$then.1
.Lreport.2$else.2:
	movq %rax, runtime.global_region(%rip)
.Lreport.2$next.2:
	movl $1, (%rbx)
	movq %rdi, 8(%rbx)
	movq %r10, 16(%rbx)
	movl $2, %edi
	movq %rbx, %rsi
	call runtime.core_print
	movl $2, %edi
	movl $10, %esi
	call runtime.write_byte
	movq %rbx, %rax
	popq %rbx
	ret
.Lreport.2$then.2:
	pushq %r10
	pushq %r9
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	movq %rax, %rbx
	popq %r9
	popq %r10
	jmp .Lreport.2$next.3
.Lreport.2$then.1:
	pushq %r10
	pushq %rdi
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	movq %rax, %rbx
	popq %rdi
	popq %r10
	jmp .Lreport.2$next.2
	.size report.2, .-report.2

	.p2align 5
	.type start, @function
start:
	pushq %rbx
	pushq %rbp
	subq $8, %rsp
	xorl %edi, %edi
	call runtime.core_make_naturals
	movq runtime.core_zero(%rip), %rbx
	movq runtime.global_region(%rip), %r10
	leaq 24(%r10), %rax
	cmpq runtime.global_region+8(%rip), %rax
	ja .Lstart$then.1
.Lstart$else.1:
	movq %rax, runtime.global_region(%rip)
.Lstart$next.1:
	movl $1, (%r10)
	movq %rbx, 8(%r10)
	movq %rbx, 16(%r10)
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r9
	cmpq runtime.global_region+8(%rip), %r9
	ja .Lstart$then.2
.Lstart$else.2:
	movq %r9, runtime.global_region(%rip)
.Lstart$next.2:
	movl $1, (%rax)
	movq %r10, 8(%rax)
	movq %rbx, 16(%rax)
	movq runtime.global_region(%rip), %r10
	leaq 24(%r10), %r9
	cmpq runtime.global_region+8(%rip), %r9
	ja .Lstart$then.3
.Lstart$else.3:
	movq %r9, runtime.global_region(%rip)
.Lstart$next.3:
	movl $1, (%r10)
	movq %rax, 8(%r10)
	movq %rbx, 16(%r10)
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r9
	cmpq runtime.global_region+8(%rip), %r9
	ja .Lstart$then.4
.Lstart$else.4:
	movq %r9, runtime.global_region(%rip)
.Lstart$next.4:
	movl $1, (%rax)
	movq %r10, 8(%rax)
	movq %rbx, 16(%rax)
	movq %rax, report.1(%rip)
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lstart$then.5
.Lstart$else.5:
	movq %r10, runtime.global_region(%rip)
.Lstart$next.5:
	movl $1, (%rax)
	movq %rbx, 8(%rax)
	movq %rbx, 16(%rax)
	movq %rax, report.3(%rip)
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lstart$then.6
.Lstart$else.6:
	movq %r10, runtime.global_region(%rip)
.Lstart$next.6:
	movl $1, (%rax)
	movq %rbx, 8(%rax)
	movq %rbx, 16(%rax)
	movq runtime.global_region(%rip), %r10
	leaq 24(%r10), %r9
	cmpq runtime.global_region+8(%rip), %r9
	ja .Lstart$then.7
.Lstart$else.7:
	movq %r9, runtime.global_region(%rip)
.Lstart$next.7:
	movl $1, (%r10)
	movq %rax, 8(%r10)
	movq %rbx, 16(%r10)
	movq runtime.global_region(%rip), %rax
	leaq 24(%rax), %r9
	cmpq runtime.global_region+8(%rip), %r9
	ja .Lstart$then.8
.Lstart$else.8:
	movq %r9, runtime.global_region(%rip)
.Lstart$next.8:
	movl $1, (%rax)
	movq %rbx, 8(%rax)
	movq %r10, 16(%rax)
	movq %rax, main.1(%rip)
	movq %rax, %rdi
	call report.2
	movq %rax, %rbp
	movl $2, %edi
	movq %rbx, %rsi
	call runtime.core_print
	movl $2, %edi
	movl $10, %esi
	call runtime.write_byte
	movq %rbx, %rdi
	call report.2
	movq runtime.global_region(%rip), %rsi
	leaq 24(%rsi), %r10
	cmpq runtime.global_region+8(%rip), %r10
	ja .Lstart$then.9
.Lstart$else.9:
	movq %r10, runtime.global_region(%rip)
.Lstart$next.9:
	movl $1, (%rsi)
	movq %rbp, 8(%rsi)
	movq %rax, 16(%rsi)
	movl $1, %edi
	call runtime.core_print
	movl $1, %edi
	movl $10, %esi
	call runtime.write_byte
	xorl %eax, %eax
	addq $8, %rsp
	popq %rbp
	popq %rbx
	ret
.Lstart$then.1:
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	movq %rax, %r10
	jmp .Lstart$next.1
.Lstart$then.2:
	pushq %r10
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	popq %r10
	jmp .Lstart$next.2
.Lstart$then.3:
	pushq %rax
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	movq %rax, %r10
	popq %rax
	jmp .Lstart$next.3
.Lstart$then.4:
	pushq %r10
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	popq %r10
	jmp .Lstart$next.4
.Lstart$then.5:
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	jmp .Lstart$next.5
.Lstart$then.6:
	movq $runtime.global_region, %rdi
	movl $24, %esi
	call runtime.allocate
	jmp .Lstart$next.6
.Lstart$then.7:
	pushq %rax
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	movq %rax, %r10
	popq %rax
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
	movq $runtime.global_region, %rdi
	movl $24, %esi
	subq $8, %rsp
	call runtime.allocate
	addq $8, %rsp
	movq %rax, %rsi
	popq %rax
	jmp .Lstart$next.9
	.size start, .-start

	.bss
	.p2align 3
report.1:
	.zero 8

	.p2align 3
report.3:
	.zero 8

	.p2align 3
main.1:
	.zero 8
