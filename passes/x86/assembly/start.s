# The start-up code, and the host's services as Linux system calls.

	.section .text.support, "ax"
	.globl _start
	.type _start, @function
# Map a stack with a guard below it, catch faults on a second stack, and run the program.
_start:
	.cfi_startproc
	.cfi_undefined %rip		# backtraces end here
	movl $9, %edi			# RLIMIT_AS
	leaq -16(%rsp), %rsi
	movl $97, %eax			# getrlimit
	syscall
	movq -16(%rsp), %rax
	shrq $18, %rax			# a quarter of it, in whole 64 KiB, leaves room for the heap
	shlq $16, %rax
	movl ${stack_bytes}, %ebx
	cmpq %rbx, %rax
	cmovbq %rax, %rbx
1:	leaq {guard_bytes}(%rbx), %rsi
	xorl %edx, %edx			# PROT_NONE
	call _map
	testq %rax, %rax
	jz 2f
	movq %rax, _guard(%rip)
	leaq {guard_bytes}(%rax), %rdi
	movq %rbx, %rsi
	movl $3, %edx			# PROT_READ | PROT_WRITE
	movl $10, %eax			# mprotect
	syscall
	testq %rax, %rax
	jz 3f
2:	shrl $17, %ebx			# refused: try half as much
	shll $16, %ebx
	jnz 1b
	call {on_stack_overflow}
3:	leaq (%rdi,%rbx), %rsp
	movl $_signal_stack_record, %edi
	xorl %esi, %esi
	movl $131, %eax			# sigaltstack
	syscall
	movl $11, %edi			# SIGSEGV
	movl $_fault_action, %esi
	xorl %edx, %edx
	movl $8, %r10d
	movl $13, %eax			# rt_sigaction
	syscall
	call {entry}
	movl %eax, %edi
_host_exit:
	movl $231, %eax			# exit_group
	syscall
	.cfi_endproc
	.size _start, .-_start

# A fault in the guard is a trap. Any other happens again after the return, and kills the process.
_on_fault:
	movq 16(%rsi), %rax		# the address that faulted
	subq _guard(%rip), %rax
	cmpq ${guard_bytes}, %rax
	jb {on_stack_overflow}
	ret
_after_fault:
	movl $15, %eax			# rt_sigreturn
	syscall

_host_read:
	movq %rsi, %rdx
	movq %rdi, %rsi
	xorl %edi, %edi
	xorl %r8d, %r8d			# read
	jmp 1f
_host_write:
	movl $1, %r8d			# write
1:	movl %r8d, %eax
	syscall
	cmpq $-4, %rax			# EINTR
	je 1b
	xorl %edx, %edx
	cmpq $-32, %rax			# EPIPE gives 0
	cmoveq %rdx, %rax
	movq $-1, %rdx			# and any other error -1
	testq %rax, %rax
	cmovsq %rdx, %rax
	ret

_host_grow:
	movq %rdi, %rsi
	movl $3, %edx			# PROT_READ | PROT_WRITE
# Map %rsi bytes with the protection %edx. Gives their address, or 0.
_map:
	xorl %edi, %edi
	movl $0x4022, %r10d		# MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE
	movq $-1, %r8
	xorl %r9d, %r9d
	movl $9, %eax			# mmap
	syscall
	testq %rax, %rax
	cmovsq %rdi, %rax
	ret

	.section .rodata
	.p2align 3
_signal_stack_record:
	.quad _signal_stack, 0, 65536
_fault_action:				# SA_SIGINFO | SA_RESTORER | SA_ONSTACK | SA_RESETHAND
	.quad _on_fault, 0x8c000004, _after_fault, 0

	.bss
	.p2align 4
_signal_stack:
	.zero 65536
_guard:
	.zero 8

	.section .note.GNU-stack, "", @progbits
