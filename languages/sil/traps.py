"""Why a SIL program can trap. The interpreters and the compiled code give the same reasons."""

ABORTED = "abort of a value that is not zero"
NOT_A_PAIR = "withenv of a value that is not a pair"
REPLY_IS_CODE = "the program's reply is code"
BAD_TEXT = "the text of the reply holds code or an invalid character"
END_OF_INPUT = "end of input"
BAD_INPUT = "the input is not valid UTF-8"
