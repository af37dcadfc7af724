// Package declare reads what scripts say about themselves, which the Go compiler ignores.
//
//	written in                        says                                  read into
//	a package's comment               the paper or code that it follows     chain.Source
//	a function's comment              clause, symbol, title, cautions       chain.Clause
//	a type's comment                  unit, plausible values                Shape
//	a field's tag                     labels, default, range                Member
//	a comment at the end of a line    symbol, title and unit of one step    Remark
//
// A Shape is a type with its dimensions. It is read from the syntax, because unit.Length and unit.Force
// are both aliases of float64, and go/types takes them for one type.
//
// What a script leaves out is made from its Go names (names.go). The field BucklingLength is
// the input buckling_length, labelled "Buckling length", and the variable lambdaE is shown as λ_e.
//
// An Index holds the declarations of every package read so far. Package build looks them up while it reads
// the functions' bodies. A mistake in a declaration is added to its package's faults, and the type gets the kind Invalid.
package declare
