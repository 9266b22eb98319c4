	.text
	.p2align 5
	.type print_main, @function
print_main:
	subq $8, %rsp
	movq $print_main.text.1, %rsi
	addq $8, %rsi
	movq print_main.text.1(%rip), %rdx
	movl $1, %edi
	call runtime.write_bytes
	movl $1, %edi
	movl $42, %esi
	call runtime.write_int
	movq $print_main.text.2, %rsi
	addq $8, %rsi
	movq print_main.text.2(%rip), %rdx
	movl $1, %edi
	call runtime.write_bytes
	movq $print_main.text.3, %rsi
	addq $8, %rsi
	movq print_main.text.3(%rip), %rdx
	movl $1, %edi
	call runtime.write_bytes
	movq $print_main.text.4, %rsi
	addq $8, %rsi
	movq print_main.text.4(%rip), %rdx
	movl $1, %edi
	call runtime.write_bytes
	movq $print_main.text.5, %rsi
	addq $8, %rsi
	movq print_main.text.5(%rip), %rdx
	movl $1, %edi
	call runtime.write_bytes
	addq $8, %rsp
	ret
	.size print_main, .-print_main

	.data
	.p2align 3
print_main.text.1:
	.ascii "\001\000\000\000\000\000\000\000("

	.p2align 3
print_main.text.2:
	.ascii "\002\000\000\000\000\000\000\000, "

	.p2align 3
print_main.text.3:
	.ascii "\004\000\000\000\000\000\000\000true"

	.p2align 3
print_main.text.4:
	.ascii "\001\000\000\000\000\000\000\000)"

	.p2align 3
print_main.text.5:
	.ascii "\001\000\000\000\000\000\000\000\012"
