// Package lower writes a chain as the flat Go that yaegi runs correctly.
//
// yaegi gives wrong answers for some valid Go, so it is given very little of it: float64
// variables, one operation to a statement, and if on one comparison. There are no literals
// for it to fold; constants arrive in a slice.
//
// The program is one function that loops over rows, since each call into yaegi is slow. A row has a place
// for every step. In the source, s3 is step 3, k0 is a constant, and t0 is a temporary. So the step A = b*h + 2 is
//
//	t0 = s0 * s1
//	s3 = t0 + k0
//	row[3] = s3
//
// The program does not test for errors. Package engine looks for an infinity or a NaN in the row afterwards.
// But one can vanish within a step: 1/(1/0) is 0. Wherever that can happen, the inner value is stored too,
// in a place after the steps. Such a place is a Probe.
package lower
