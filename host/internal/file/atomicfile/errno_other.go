//go:build !windows && !wasm

package atomicfile

import "syscall"

var (
	diskFull = []error{syscall.ENOSPC, syscall.EDQUOT}
	inUse    = []error{syscall.EBUSY, syscall.ETXTBSY}
)
