// Package differential tests the interpreter against the Go compiler. The same scripts are run
// both ways on the same inputs, and must agree to the bit. It holds only tests.
package differential
